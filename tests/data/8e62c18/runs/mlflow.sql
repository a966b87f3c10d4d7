BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('f4a9b2c7d1e6');
CREATE TABLE "assessments" (
	assessment_id VARCHAR(50) NOT NULL, 
	trace_id VARCHAR(50) NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	assessment_type VARCHAR(20) NOT NULL, 
	value TEXT NOT NULL, 
	error TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	source_type VARCHAR(50) NOT NULL, 
	source_id VARCHAR(250), 
	run_id VARCHAR(32), 
	span_id VARCHAR(50), 
	rationale TEXT, 
	overrides VARCHAR(50), 
	valid BOOLEAN NOT NULL, 
	assessment_metadata TEXT, 
	experiment_id INTEGER, 
	trace_timestamp_ms BIGINT, 
	aggregate_value FLOAT, 
	is_numeric_value BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT assessments_pk PRIMARY KEY (assessment_id), 
	CONSTRAINT fk_assessments_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE budget_policies (
	budget_policy_id VARCHAR(36) NOT NULL, 
	budget_unit VARCHAR(32) NOT NULL, 
	budget_amount FLOAT NOT NULL, 
	duration_unit VARCHAR(32) NOT NULL, 
	duration_value INTEGER NOT NULL, 
	target_scope VARCHAR(32) NOT NULL, 
	budget_action VARCHAR(32) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, target_value VARCHAR(255), 
	CONSTRAINT budget_policies_pk PRIMARY KEY (budget_policy_id)
);
CREATE TABLE "datasets" (
	dataset_uuid VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	digest VARCHAR(36) NOT NULL, 
	dataset_source_type VARCHAR(36) NOT NULL, 
	dataset_source TEXT NOT NULL, 
	dataset_schema TEXT, 
	dataset_profile TEXT, 
	CONSTRAINT dataset_pk PRIMARY KEY (experiment_id, name, digest), 
	CONSTRAINT fk_datasets_experiment_id_experiments FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_bindings (
	endpoint_id VARCHAR(36) NOT NULL, 
	resource_type VARCHAR(50) NOT NULL, 
	resource_id VARCHAR(255) NOT NULL, 
	created_at BIGINT NOT NULL, 
	created_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), display_name VARCHAR(255), 
	CONSTRAINT endpoint_bindings_pk PRIMARY KEY (endpoint_id, resource_type, resource_id), 
	CONSTRAINT fk_endpoint_bindings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE endpoint_model_mappings (
	mapping_id VARCHAR(36) NOT NULL, 
	endpoint_id VARCHAR(36) NOT NULL, 
	model_definition_id VARCHAR(36) NOT NULL, 
	weight FLOAT NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, linkage_type VARCHAR(64) DEFAULT 'PRIMARY' NOT NULL, fallback_order INTEGER, 
	CONSTRAINT endpoint_model_mappings_pk PRIMARY KEY (mapping_id), 
	CONSTRAINT fk_endpoint_model_mappings_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_endpoint_model_mappings_model_definition_id FOREIGN KEY(model_definition_id) REFERENCES model_definitions (model_definition_id)
);
CREATE TABLE endpoint_tags (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	endpoint_id VARCHAR(36) NOT NULL, 
	CONSTRAINT endpoint_tag_pk PRIMARY KEY ("key", endpoint_id), 
	CONSTRAINT fk_endpoint_tags_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE
);
CREATE TABLE "endpoints" (
	endpoint_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	routing_strategy VARCHAR(64), 
	fallback_config_json TEXT, 
	experiment_id INTEGER, 
	usage_tracking BOOLEAN DEFAULT '0' NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT endpoints_pk PRIMARY KEY (endpoint_id), 
	CONSTRAINT fk_endpoints_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE SET NULL, 
	CONSTRAINT uq_endpoints_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE entity_associations (
	association_id VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, 
	created_time BIGINT, 
	CONSTRAINT entity_associations_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE "evaluation_dataset_records" (
	dataset_record_id VARCHAR(36) NOT NULL, 
	dataset_id VARCHAR(36) NOT NULL, 
	inputs JSON NOT NULL, 
	expectations JSON, 
	tags JSON, 
	source JSON, 
	source_id VARCHAR(36), 
	source_type VARCHAR(255), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	input_hash VARCHAR(64) NOT NULL, outputs JSON, 
	CONSTRAINT evaluation_dataset_records_pk PRIMARY KEY (dataset_record_id), 
	CONSTRAINT fk_evaluation_dataset_records_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE, 
	CONSTRAINT unique_dataset_input UNIQUE (dataset_id, input_hash)
);
CREATE TABLE evaluation_dataset_tags (
	dataset_id VARCHAR(36) NOT NULL, 
	"key" VARCHAR(255) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT evaluation_dataset_tags_pk PRIMARY KEY (dataset_id, "key"), 
	CONSTRAINT fk_evaluation_dataset_tags_dataset_id FOREIGN KEY(dataset_id) REFERENCES evaluation_datasets (dataset_id) ON DELETE CASCADE
);
CREATE TABLE "evaluation_datasets" (
	dataset_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	schema TEXT, 
	profile TEXT, 
	digest VARCHAR(64), 
	created_time BIGINT, 
	last_update_time BIGINT, 
	created_by VARCHAR(255), 
	last_updated_by VARCHAR(255), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT evaluation_datasets_pk PRIMARY KEY (dataset_id)
);
CREATE TABLE "experiment_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	experiment_id INTEGER NOT NULL, 
	CONSTRAINT experiment_tag_pk PRIMARY KEY ("key", experiment_id), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
INSERT INTO "experiment_tags" VALUES('mlflow.experimentKind','custom_model_development',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ustune','{"searchFilter": "params.task != ''sweep'' and params.task != ''inspect'' and params.task != ''synthesize'' and params.task != ''compare'' and params.task != ''export'' and params.task != ''align'' and params.task != ''listen''", "orderByKey": "metrics.`heldout/objective`", "orderByAsc": true, "selectedColumns": ["params.`tuner`", "params.`corpus`", "params.`normalization`", "params.`seed`", "metrics.`heldout/objective`", "metrics.`heldout/mos`", "metrics.`heldout/regret`"], "compareRunCharts": [{"uuid": "ustune-fitness/best", "metricSectionId": "ustune", "type": "LINE", "metricKey": "fitness/best", "selectedMetricKeys": ["fitness/best"], "runsCountToCompare": 100, "deleted": false, "isGenerated": false, "xAxisKey": "step", "yAxisKey": "metric", "scaleType": "linear", "xAxisScaleType": "linear", "lineSmoothness": 0, "range": {}}, {"uuid": "ustune-kappa", "metricSectionId": "ustune", "type": "LINE", "metricKey": "kappa", "selectedMetricKeys": ["kappa"], "runsCountToCompare": 100, "deleted": false, "isGenerated": false, "xAxisKey": "step", "yAxisKey": "metric", "scaleType": "linear", "xAxisScaleType": "linear", "lineSmoothness": 0, "range": {}}, {"uuid": "ustune-heldout/objective", "metricSectionId": "ustune", "type": "BAR", "metricKey": "heldout/objective", "selectedMetricKeys": ["heldout/objective"], "runsCountToCompare": 100, "deleted": false, "isGenerated": false, "xAxisKey": "step", "yAxisKey": "metric", "scaleType": "linear", "xAxisScaleType": "linear", "lineSmoothness": 0, "range": {}}], "compareRunSections": [{"uuid": "ustune", "name": "Tuning", "display": true, "isReordered": true, "columns": 2}], "isAccordionReordered": true}',1);
CREATE TABLE "experiments" (
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	artifact_location VARCHAR(256), 
	lifecycle_stage VARCHAR(32), 
	creation_time BIGINT, 
	last_update_time BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT experiment_pk PRIMARY KEY (experiment_id), 
	CONSTRAINT experiments_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT uq_experiments_workspace_name UNIQUE (workspace, name)
);
INSERT INTO "experiments" VALUES(0,'Default','/home/user/voices/mlruns/0','active',1798039579165,1798039579165,'default');
INSERT INTO "experiments" VALUES(1,'ustune','file:///home/user/voices/runs/artifacts','active',1798039579220,1798039579220,'default');
CREATE TABLE guardrail_configs (
	endpoint_id VARCHAR(36) NOT NULL, 
	guardrail_id VARCHAR(36) NOT NULL, 
	execution_order INTEGER, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrail_configs_pk PRIMARY KEY (endpoint_id, guardrail_id), 
	CONSTRAINT fk_guardrail_configs_endpoint_id FOREIGN KEY(endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE CASCADE, 
	CONSTRAINT fk_guardrail_configs_guardrail_id FOREIGN KEY(guardrail_id) REFERENCES guardrails (guardrail_id) ON DELETE CASCADE
);
CREATE TABLE guardrails (
	guardrail_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	stage VARCHAR(32) NOT NULL, 
	action VARCHAR(32) NOT NULL, 
	action_endpoint_id VARCHAR(36), 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT guardrails_pk PRIMARY KEY (guardrail_id), 
	CONSTRAINT fk_guardrails_scorer_version FOREIGN KEY(scorer_id, scorer_version) REFERENCES scorer_versions (scorer_id, scorer_version), 
	CONSTRAINT fk_guardrails_action_endpoint_id FOREIGN KEY(action_endpoint_id) REFERENCES endpoints (endpoint_id) ON DELETE SET NULL
);
CREATE TABLE input_tags (
	input_uuid VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	value VARCHAR(500) NOT NULL, 
	CONSTRAINT input_tags_pk PRIMARY KEY (input_uuid, name)
);
CREATE TABLE inputs (
	input_uuid VARCHAR(36) NOT NULL, 
	source_type VARCHAR(36) NOT NULL, 
	source_id VARCHAR(36) NOT NULL, 
	destination_type VARCHAR(36) NOT NULL, 
	destination_id VARCHAR(36) NOT NULL, step BIGINT DEFAULT '0' NOT NULL, 
	CONSTRAINT inputs_pk PRIMARY KEY (source_type, source_id, destination_type, destination_id)
);
CREATE TABLE issue_categories (
	issue_id VARCHAR(36) NOT NULL, 
	category_hash VARCHAR(64) NOT NULL, 
	category TEXT NOT NULL, 
	CONSTRAINT issue_categories_pk PRIMARY KEY (issue_id, category_hash), 
	CONSTRAINT fk_issue_categories_issue_id FOREIGN KEY(issue_id) REFERENCES issues (issue_id) ON DELETE CASCADE
);
CREATE TABLE issues (
	issue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	description TEXT NOT NULL, 
	status VARCHAR(50) NOT NULL, 
	severity VARCHAR(50), 
	root_causes TEXT, 
	source_run_id VARCHAR(32), 
	categories TEXT, 
	created_timestamp BIGINT NOT NULL, 
	last_updated_timestamp BIGINT NOT NULL, 
	created_by VARCHAR(255), last_seen_timestamp BIGINT, last_updated_by VARCHAR(255), metadata TEXT, 
	CONSTRAINT issues_pk PRIMARY KEY (issue_id), 
	CONSTRAINT fk_issues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT fk_issues_source_run_id FOREIGN KEY(source_run_id) REFERENCES runs (run_uuid) ON DELETE SET NULL
);
CREATE TABLE job_locks (
	lock_key VARCHAR(255) NOT NULL, 
	job_id VARCHAR(36) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	CONSTRAINT job_locks_pk PRIMARY KEY (lock_key), 
	CONSTRAINT fk_job_locks_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
CREATE TABLE "jobs" (
	id VARCHAR(36) NOT NULL, 
	creation_time BIGINT NOT NULL, 
	job_name VARCHAR(500) NOT NULL, 
	params TEXT NOT NULL, 
	timeout FLOAT, 
	status INTEGER NOT NULL, 
	result TEXT, 
	retry_count INTEGER NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, status_details JSON, creator VARCHAR(255), executor_backend VARCHAR(255), lease_expires_at BIGINT, status_message TEXT, progress JSON, progress_updated_at BIGINT, token_hash VARCHAR(64), scoped_permissions JSON, next_attempt_at BIGINT, 
	CONSTRAINT jobs_pk PRIMARY KEY (id)
);
CREATE TABLE label_schemas (
	schema_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	type VARCHAR(16) NOT NULL, 
	instruction TEXT, 
	enable_comment BOOLEAN DEFAULT '0' NOT NULL, 
	input_type VARCHAR(32) NOT NULL, 
	input_config TEXT NOT NULL, 
	created_by VARCHAR(255), 
	created_time BIGINT NOT NULL, 
	last_update_time BIGINT NOT NULL, 
	is_default BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT label_schemas_pk PRIMARY KEY (schema_id), 
	CONSTRAINT fk_label_schemas_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_label_schemas_exp_name UNIQUE (experiment_id, name)
);
CREATE TABLE "latest_metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT, 
	step BIGINT NOT NULL, 
	is_nan BOOLEAN NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT latest_metric_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798039597861,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798039597861,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798039597861,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798039597861,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798039597861,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('fitness/mean',9.74456969215833801456e-01,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598471,29,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',1.90156869112020968093e-02,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',6.69141815586049570896e-02,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-8.74617138303848164204e-03,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',2.37977616445625081431e-02,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-3.88946837857955807216e-02,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',9.27195072602100545111e-02,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.54010154539438726128e-01,1798039599206,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798039599242,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1798039599242,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798039599242,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/objective',9.44961202630535290758e-01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',8.63416026510715250985e-01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.02650637875035566359e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.24737020904972295554e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.7248385268197952768e+02,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.98029544254377309897e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',3.84365285421761200268e+01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.64092677402298936506e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',7.90257928485338267954e-01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',2.62436607700020685385e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('heldout/joins',6.0727489569401338354e-01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798039599303,0,0,'fab18e76e299419c934f74edafb7c107');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798039603156,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798039603156,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798039603156,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798039603156,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798039603156,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('fitness/best',-1.40943819259798533492e+03,1798039608054,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('fitness/mean',-704.8,1798039608054,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',2.9120184398912241086e-01,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',5.4597260513496267964e-02,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',0.0355747914585196,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',2.06481942140533919483e-01,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',9.08646904571621533142e-02,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',1.44263802383732431255e-01,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',1.77015669057433211452e-01,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('gp/calls',40.0,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('gp/settings',10.0,1798039608061,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/DurL.T',1.21345166882216062734e+02,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/DurR.T',1.14198102192450119218e+03,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/Ene.T',4.46975895302007302217e+01,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/Pit.T',9.12103734116558371135e+01,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/Ene.C',5.65881325776861103787e+01,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/Mel.C',7.14369721709415443893e+01,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('effect/Pit.C',7.19681139656035611567e+02,1798039608065,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',1.23014169713014046708e-02,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',4.26981741067407744028e-02,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',4.3930447428708104679e-03,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',1.14588060293396673539e-01,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-6.05727148811214827911e-03,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',1.27105262984979539009e-01,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.18990461358670043812e-01,1798039608543,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798039608577,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1798039608577,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798039608577,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/objective',9.75620526132886634051e-01,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',9.11982494202836613261e-01,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.03925855806293676586e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.17999625273052588525e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.36837954063099829225e+02,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.1923005307111749218e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',5.76634407575965823866e+01,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.95656662018520210999e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',1.17445909179107021991e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',2.75073125281980468415e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/joins',7.49425107880990259978e-01,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/mos',1.00168333333333328487e+05,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('baseline/mos',9.8300333333333328482e+04,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('recording/mos',9.96973333333333284859e+04,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/mos_gain',1868.0,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/mos_gain_low',7.7830047426295845981e+02,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('heldout/mos_gain_high',2.95769952573704176749e+03,1798039609476,0,0,'289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',12.0,1798039612928,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('corpus/phones',329.0,1798039612928,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('corpus/units',315.0,1798039612928,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798039612928,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798039612928,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('mlr/r_squared',5.34008651097056308287e-01,1798039613591,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('mlr/pairs',375.0,1798039613591,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('fitness/best',1.06204521274000907027e+00,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('fitness/mean',1.06204521274000907027e+00,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.89837416719571732207e-03,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',0.0,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',6.50069217371201102384e-02,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',3.45367018956858826128e-02,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',0.0,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',8.98558002199998151482e-01,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',0.0,1798039613686,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',0.0,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',0.0,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-1.90382272179685681223e-02,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',0.0059263349046684,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',0.0,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',2.06887990547726580148e-01,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',0.0,1798039614213,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798039614231,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',46.0,1798039614231,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798039614231,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/objective',1.07386927774024321102e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',0.481745354267881,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.6659932012126055234e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',3.68092936484655419704e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',3.83397420013040743933e+02,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',1.02923655519498478125e+01,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',1.06390223911830361202e+02,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',3.23562692976512700226e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',2.91343310583940873215e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',4.31311530616155103246e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('heldout/joins',5.72199730094466896268e-01,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',3.92050183242272609618e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',2.72087779486420743078e+02,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',9.72565396072684507089e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',9.17002301897321387986e+01,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',4.02995627603711081832e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',2.87878857772199125975e+00,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',3.8397279618741,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('baseline/joins',5.71524966261808375911e-01,1798039614236,0,0,'19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',12.0,1798039617483,0,0,'db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "latest_metrics" VALUES('corpus/phones',329.0,1798039617483,0,0,'db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "latest_metrics" VALUES('corpus/units',315.0,1798039617483,0,0,'db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798039617483,0,0,'db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798039617483,0,0,'db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "latest_metrics" VALUES('frontend/phone_agreement',9.676450252199971791e-01,1798039619848,0,0,'db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798039624467,0,0,'1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798039624467,0,0,'1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798039624467,0,0,'1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798039624467,0,0,'1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798039624467,0,0,'1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "latest_metrics" VALUES('comparisons',6.0,1798039625920,0,0,'1b3cc65a5ec34f6e983f94dda6abc06a');
CREATE TABLE logged_model_metrics (
	model_id VARCHAR(36) NOT NULL, 
	metric_name VARCHAR(500) NOT NULL, 
	metric_timestamp_ms BIGINT NOT NULL, 
	metric_step BIGINT NOT NULL, 
	metric_value FLOAT, 
	experiment_id INTEGER NOT NULL, 
	run_id VARCHAR(32) NOT NULL, 
	dataset_uuid VARCHAR(36), 
	dataset_name VARCHAR(500), 
	dataset_digest VARCHAR(36), 
	CONSTRAINT logged_model_metrics_pk PRIMARY KEY (model_id, metric_name, metric_timestamp_ms, metric_step, run_id), 
	CONSTRAINT fk_logged_model_metrics_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_metrics_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE, 
	CONSTRAINT fk_logged_model_metrics_run_id FOREIGN KEY(run_id) REFERENCES runs (run_uuid) ON DELETE CASCADE
);
CREATE TABLE logged_model_params (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	param_key VARCHAR(255) NOT NULL, 
	param_value TEXT NOT NULL, 
	CONSTRAINT logged_model_params_pk PRIMARY KEY (model_id, param_key), 
	CONSTRAINT fk_logged_model_params_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_params_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_model_tags (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	tag_key VARCHAR(255) NOT NULL, 
	tag_value TEXT NOT NULL, 
	CONSTRAINT logged_model_tags_pk PRIMARY KEY (model_id, tag_key), 
	CONSTRAINT fk_logged_model_tags_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_logged_model_tags_model_id FOREIGN KEY(model_id) REFERENCES logged_models (model_id) ON DELETE CASCADE
);
CREATE TABLE logged_models (
	model_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(500) NOT NULL, 
	artifact_location VARCHAR(1000) NOT NULL, 
	creation_timestamp_ms BIGINT NOT NULL, 
	last_updated_timestamp_ms BIGINT NOT NULL, 
	status INTEGER NOT NULL, 
	lifecycle_stage VARCHAR(32), 
	model_type VARCHAR(500), 
	source_run_id VARCHAR(32), 
	status_message VARCHAR(1000), 
	CONSTRAINT logged_models_pk PRIMARY KEY (model_id), 
	CONSTRAINT logged_models_lifecycle_stage_check CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT fk_logged_models_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE mcp_access_endpoints (
	id VARCHAR(36) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	server_name VARCHAR(256) NOT NULL, 
	server_version VARCHAR(128), 
	server_alias VARCHAR(256), 
	url VARCHAR(2048) NOT NULL, 
	transport_type VARCHAR(32) DEFAULT 'streamable-http' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_access_endpoints_pk PRIMARY KEY (id), 
	CONSTRAINT mcp_access_endpoints_server_fkey FOREIGN KEY(workspace, server_name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	CONSTRAINT mcp_server_aliases_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT mcp_server_aliases_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_tags_pk PRIMARY KEY (workspace, name, "key"), 
	CONSTRAINT mcp_server_tags_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	CONSTRAINT mcp_server_version_tags_pk PRIMARY KEY (workspace, name, version, "key"), 
	CONSTRAINT mcp_server_version_tags_version_fkey FOREIGN KEY(workspace, name, version) REFERENCES mcp_server_versions (workspace, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_server_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	version VARCHAR(128) NOT NULL, 
	version_major INTEGER NOT NULL, 
	version_minor INTEGER NOT NULL, 
	version_patch INTEGER NOT NULL, 
	version_prerelease_sort_key VARCHAR(512) NOT NULL, 
	server_json JSON NOT NULL, 
	status VARCHAR(20) DEFAULT 'draft' NOT NULL, 
	tools JSON, 
	source VARCHAR(512), 
	connect_options JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_server_versions_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT mcp_server_versions_server_fkey FOREIGN KEY(workspace, name) REFERENCES mcp_servers (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE mcp_servers (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	display_name VARCHAR(256), 
	description TEXT, 
	icons JSON, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT mcp_servers_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE "metrics" (
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT NOT NULL, 
	timestamp BIGINT NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	step BIGINT DEFAULT '0' NOT NULL, 
	is_nan BOOLEAN DEFAULT '0' NOT NULL, 
	CONSTRAINT metric_pk PRIMARY KEY ("key", timestamp, step, run_uuid, value, is_nan), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid), 
	CHECK (is_nan IN (0, 1))
);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798039597861,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798039597861,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798039597861,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798039597861,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798039597861,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.74964042002855135748e-01,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.06695441690769454723e+00,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.81234458405466951347e-02,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.51752270596525629109e-01,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.46449302673414410991e-01,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.3925244281665324908e-01,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',8.68204896219915284172e-02,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.25653687372180944414e-01,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.21948361078687511627e-01,1798039598412,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.74964042002855135748e-01,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.04931229141555526496e+00,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.81234458405466951347e-02,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.51752270596525629109e-01,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.46449302673414410991e-01,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.3925244281665324908e-01,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',8.68204896219915284172e-02,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.25653687372180944414e-01,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.21948361078687511627e-01,1798039598438,'fab18e76e299419c934f74edafb7c107',1,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.01988986493648114972e+00,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',2,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.01054411081414885487e+00,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',3,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00392889412866148646e+00,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598441,'fab18e76e299419c934f74edafb7c107',4,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00410501610099123226e+00,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598444,'fab18e76e299419c934f74edafb7c107',5,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00202038946085236759e+00,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598446,'fab18e76e299419c934f74edafb7c107',6,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.99145401529073717838e-01,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598448,'fab18e76e299419c934f74edafb7c107',7,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.97396390267692667386e-01,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598450,'fab18e76e299419c934f74edafb7c107',8,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598452,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.96553664057311494595e-01,1798039598452,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',9,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.90437859181131252661e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',10,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.84582042740360763311e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',11,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.81173150471997934651e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598453,'fab18e76e299419c934f74edafb7c107',12,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598455,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.79391048093675942176e-01,1798039598455,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',13,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78182699851202541729e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598456,'fab18e76e299419c934f74edafb7c107',14,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78102297632441719521e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',15,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78182699851202541729e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',16,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78182699851202541729e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598458,'fab18e76e299419c934f74edafb7c107',17,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78011430676117732296e-01,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598460,'fab18e76e299419c934f74edafb7c107',18,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78989863698056517193e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',19,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.7766889232594811343e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598462,'fab18e76e299419c934f74edafb7c107',20,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.77155084800693685131e-01,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598463,'fab18e76e299419c934f74edafb7c107',21,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.76739539694166380989e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',22,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.75613662224930622279e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',23,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('fitness/mean',0.975271123874761,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598465,'fab18e76e299419c934f74edafb7c107',24,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74955977388622607726e-01,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598467,'fab18e76e299419c934f74edafb7c107',25,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74941993530267225764e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',26,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74757316349506575114e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598469,'fab18e76e299419c934f74edafb7c107',27,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74682229566088409455e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',28,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74456969215833801456e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798039598471,'fab18e76e299419c934f74edafb7c107',29,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',1.90156869112020968093e-02,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',6.69141815586049570896e-02,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-8.74617138303848164204e-03,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',2.37977616445625081431e-02,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-3.88946837857955807216e-02,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',9.27195072602100545111e-02,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.54010154539438726128e-01,1798039599206,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798039599242,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1798039599242,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798039599242,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',9.44961202630535290758e-01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',8.63416026510715250985e-01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.02650637875035566359e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.24737020904972295554e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.7248385268197952768e+02,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.98029544254377309897e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',3.84365285421761200268e+01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.64092677402298936506e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',7.90257928485338267954e-01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',2.62436607700020685385e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',6.0727489569401338354e-01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798039599303,'fab18e76e299419c934f74edafb7c107',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798039603156,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798039603156,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798039603156,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798039603156,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798039603156,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('fitness/best',-1.40943819259798533492e+03,1798039608054,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',-704.8,1798039608054,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.9120184398912241086e-01,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.4597260513496267964e-02,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',0.0355747914585196,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.06481942140533919483e-01,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',9.08646904571621533142e-02,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.44263802383732431255e-01,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.77015669057433211452e-01,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('gp/calls',40.0,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('gp/settings',10.0,1798039608061,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/DurL.T',1.21345166882216062734e+02,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/DurR.T',1.14198102192450119218e+03,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/Ene.T',4.46975895302007302217e+01,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/Pit.T',9.12103734116558371135e+01,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/Ene.C',5.65881325776861103787e+01,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/Mel.C',7.14369721709415443893e+01,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('effect/Pit.C',7.19681139656035611567e+02,1798039608065,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',1.23014169713014046708e-02,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',4.26981741067407744028e-02,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',4.3930447428708104679e-03,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',1.14588060293396673539e-01,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-6.05727148811214827911e-03,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',1.27105262984979539009e-01,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.18990461358670043812e-01,1798039608543,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798039608577,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1798039608577,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798039608577,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',9.75620526132886634051e-01,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',9.11982494202836613261e-01,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.03925855806293676586e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.17999625273052588525e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.36837954063099829225e+02,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.1923005307111749218e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',5.76634407575965823866e+01,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.95656662018520210999e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',1.17445909179107021991e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',2.75073125281980468415e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',7.49425107880990259978e-01,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/mos',1.00168333333333328487e+05,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('baseline/mos',9.8300333333333328482e+04,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('recording/mos',9.96973333333333284859e+04,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/mos_gain',1868.0,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/mos_gain_low',7.7830047426295845981e+02,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('heldout/mos_gain_high',2.95769952573704176749e+03,1798039609476,'289c24e8167049dcb9b51a53cad7fa46',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',12.0,1798039612928,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',329.0,1798039612928,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('corpus/units',315.0,1798039612928,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798039612928,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798039612928,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('mlr/r_squared',5.34008651097056308287e-01,1798039613591,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('mlr/pairs',375.0,1798039613591,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('fitness/best',1.06204521274000907027e+00,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.06204521274000907027e+00,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.89837416719571732207e-03,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.0,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',6.50069217371201102384e-02,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.45367018956858826128e-02,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',0.0,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',8.98558002199998151482e-01,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.0,1798039613686,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',0.0,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',0.0,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-1.90382272179685681223e-02,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',0.0059263349046684,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',0.0,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',2.06887990547726580148e-01,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',0.0,1798039614213,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798039614231,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',46.0,1798039614231,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798039614231,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',1.07386927774024321102e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',0.481745354267881,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.6659932012126055234e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',3.68092936484655419704e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',3.83397420013040743933e+02,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',1.02923655519498478125e+01,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',1.06390223911830361202e+02,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',3.23562692976512700226e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',2.91343310583940873215e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',4.31311530616155103246e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',5.72199730094466896268e-01,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',3.92050183242272609618e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',2.72087779486420743078e+02,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',9.72565396072684507089e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',9.17002301897321387986e+01,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',4.02995627603711081832e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',2.87878857772199125975e+00,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',3.8397279618741,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',5.71524966261808375911e-01,1798039614236,'19d3fcf4694d4905a25593cfc04f4ecb',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',12.0,1798039617483,'db0c0b8f8f02495fa46389c1cc40ad4a',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',329.0,1798039617483,'db0c0b8f8f02495fa46389c1cc40ad4a',0,0);
INSERT INTO "metrics" VALUES('corpus/units',315.0,1798039617483,'db0c0b8f8f02495fa46389c1cc40ad4a',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798039617483,'db0c0b8f8f02495fa46389c1cc40ad4a',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798039617483,'db0c0b8f8f02495fa46389c1cc40ad4a',0,0);
INSERT INTO "metrics" VALUES('frontend/phone_agreement',9.676450252199971791e-01,1798039619848,'db0c0b8f8f02495fa46389c1cc40ad4a',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798039624467,'1b3cc65a5ec34f6e983f94dda6abc06a',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798039624467,'1b3cc65a5ec34f6e983f94dda6abc06a',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798039624467,'1b3cc65a5ec34f6e983f94dda6abc06a',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798039624467,'1b3cc65a5ec34f6e983f94dda6abc06a',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798039624467,'1b3cc65a5ec34f6e983f94dda6abc06a',0,0);
INSERT INTO "metrics" VALUES('comparisons',6.0,1798039625920,'1b3cc65a5ec34f6e983f94dda6abc06a',0,0);
CREATE TABLE "model_definitions" (
	model_definition_id VARCHAR(36) NOT NULL, 
	name VARCHAR(255) NOT NULL, 
	secret_id VARCHAR(36), 
	provider VARCHAR(64) NOT NULL, 
	model_name VARCHAR(256) NOT NULL, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_definitions_pk PRIMARY KEY (model_definition_id), 
	CONSTRAINT fk_model_definitions_secret_id FOREIGN KEY(secret_id) REFERENCES secrets (secret_id) ON DELETE SET NULL, 
	CONSTRAINT uq_model_definitions_workspace_name UNIQUE (workspace, name)
);
CREATE TABLE "model_version_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_tag_pk PRIMARY KEY (workspace, "key", name, version), 
	CONSTRAINT fk_model_version_tags_model_versions FOREIGN KEY(workspace, name, version) REFERENCES model_versions (workspace, name, version) ON UPDATE CASCADE
);
CREATE TABLE "model_versions" (
	name VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	user_id VARCHAR(256), 
	current_stage VARCHAR(20), 
	source VARCHAR(500), 
	run_id VARCHAR(32), 
	status VARCHAR(20), 
	status_message VARCHAR(500), 
	run_link VARCHAR(500), 
	storage_location VARCHAR(500), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT model_version_pk PRIMARY KEY (workspace, name, version), 
	CONSTRAINT fk_model_versions_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE online_scoring_configs (
	online_scoring_config_id VARCHAR(36) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	sample_rate FLOAT NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	filter_string TEXT, 
	CONSTRAINT online_scoring_config_pk PRIMARY KEY (online_scoring_config_id), 
	CONSTRAINT fk_online_scoring_configs_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE, 
	CONSTRAINT fk_online_scoring_configs_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id)
);
CREATE TABLE "params" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000) NOT NULL, 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT param_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "params" VALUES('task','tune','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('corpus','catalan','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('corpus.language','ca','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('corpus.festival_voice','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('corpus.lexicon','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('analysis.f0_min','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('analysis.f0_max','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('cost','alias2011','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('cost.norm','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('cost.preselection','context','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('normalization','sigmoid','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('normalization.scale','rms','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('targets','recorded','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('level','corpus','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner','ga','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner.population','20','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner.generations','30','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner.tournament','2','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner.crossover','0.3','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner.mutation','0.003','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective','resynthesis','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('objective.ceiling','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user','simulated','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.count','1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.taste','weights','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.weights','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.disagreement','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.cohort','0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.noise','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.tie','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.lapse','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.noise_spread','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.guessers','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.position_bias','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.fatigue','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('user.drift','0.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('evaluation','heldout','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('evaluation.seed','0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('engine','builtin','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('engine.candidates','50','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('engine.blocklist','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('engine.joins','smooth','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('judge','none','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('judge.version','','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('seed','0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('threads','None','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('run_name','ga','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','fab18e76e299419c934f74edafb7c107');
INSERT INTO "params" VALUES('task','tune','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('corpus','catalan','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('corpus.language','ca','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('corpus.festival_voice','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('corpus.lexicon','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('analysis.f0_min','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('analysis.f0_max','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('cost','alias2011','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('cost.norm','1','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('cost.preselection','context','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('normalization','sigmoid','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('normalization.scale','rms','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('targets','recorded','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('level','corpus','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('tuner','gp','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('tuner.calls','40','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('tuner.minutes','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('tuner.batch','4','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('objective','judge','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('objective.check_sentences','0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('objective.length','0.12','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('objective.level_db','3','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user','simulated','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.count','1','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.taste','weights','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.weights','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.disagreement','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.cohort','0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.noise','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.tie','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.lapse','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.noise_spread','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.guessers','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.position_bias','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.fatigue','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('user.drift','0.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('evaluation','heldout','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('evaluation.seed','0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('engine','builtin','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('engine.candidates','50','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('engine.blocklist','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('engine.joins','smooth','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('judge','command','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('judge.version','','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('judge.command','[stat, -c, %s, {audio}]','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('judge.timeout','300','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('seed','0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('threads','None','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('run_name','judged','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "params" VALUES('task','tune','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus','folder','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.phoneset','auto','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.language','ca','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.festival_voice','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.lexicon','/home/user/voices/words.txt','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.path','/home/user/voices/corpus','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.tier','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.labels','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.audio','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.label_rate','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.transcripts','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.text_column','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('corpus.encoding','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('analysis.f0_min','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('analysis.f0_max','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('cost','alias2011','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('cost.norm','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('cost.preselection','context','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('normalization','sigmoid','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('normalization.scale','rms','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('targets','recorded','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('level','corpus','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('tuner','mlr','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('tuner.nearest','20','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective','resynthesis','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('objective.ceiling','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user','simulated','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.count','1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.taste','weights','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.weights','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.disagreement','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.cohort','0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.noise','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.tie','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.lapse','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.noise_spread','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.guessers','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.position_bias','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.fatigue','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('user.drift','0.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('evaluation','heldout','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('evaluation.seed','0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','40','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('engine','builtin','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('engine.candidates','50','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('engine.blocklist','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('engine.joins','smooth','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('judge','none','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('judge.version','','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('seed','0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('threads','None','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('run_name','tiny','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "params" VALUES('task','export','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('task.run','tiny','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('task.output','/home/user/voices/tiny.ustune','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('task.credit','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus','folder','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.phoneset','auto','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.language','ca','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.festival_voice','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.lexicon','/home/user/voices/words.txt','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.path','/home/user/voices/corpus','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.tier','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.labels','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.audio','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.label_rate','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.transcripts','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.text_column','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('corpus.encoding','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('analysis.f0_min','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('analysis.f0_max','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('cost','alias2011','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('cost.norm','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('cost.preselection','context','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('normalization','sigmoid','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('normalization.scale','rms','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('targets','recorded','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('level','corpus','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner','ga','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner.population','200','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner.generations','100','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner.tournament','2','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner.crossover','0.3','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner.mutation','0.003','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective','resynthesis','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('objective.ceiling','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user','simulated','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.count','1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.taste','weights','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.weights','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.disagreement','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.cohort','0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.noise','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.tie','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.lapse','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.noise_spread','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.guessers','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.position_bias','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.fatigue','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('user.drift','0.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('evaluation','heldout','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('evaluation.seed','0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','40','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('engine','builtin','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('engine.candidates','50','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('engine.blocklist','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('engine.joins','smooth','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('judge','none','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('judge.version','','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('seed','0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('threads','None','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('run_name','exported','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "params" VALUES('task','tune','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('corpus','catalan','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('corpus.language','ca','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('corpus.festival_voice','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('corpus.lexicon','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('analysis.f0_min','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('analysis.f0_max','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('cost','alias2011','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('cost.norm','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('cost.preselection','context','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('normalization','sigmoid','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('normalization.scale','rms','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('targets','recorded','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('level','corpus','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner','aiga','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.weigh_listeners','True','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.comparisons','4','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.sentences','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.varying','6','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.start','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.population','16','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.phrases_per_test','15','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.omega','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.alpha','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.kappa_filter','False','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.weigh_tests','True','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.pattern','ideal','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.certainty_stop','True','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.top','0.9','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.enabled','True','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.kernel','rbf','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.features','roots','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.c','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.epsilon','0.05','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.gamma','0.1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.svr.caution','0.15','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.pbil.enabled','True','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.pbil.steps','8','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.pbil.samples','64','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('tuner.pbil.rate','0.2','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective','resynthesis','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('objective.ceiling','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user','crowd','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.count','2','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.host','127.0.0.1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.port','0','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.url','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.break_every','15','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.language','en','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.wording','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.id_parameter','PROLIFIC_PID','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.consent','Agreed?','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.completion_code','','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.return_url','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.headphone_check','False','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.abandoned_after','30','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('user.arrivals_per_minute','60','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('evaluation','heldout','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('evaluation.seed','0','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('engine','builtin','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('engine.candidates','50','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('engine.blocklist','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('engine.joins','smooth','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('judge','none','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('judge.version','','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('seed','0','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('threads','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('run_name','None','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','1b3cc65a5ec34f6e983f94dda6abc06a');
CREATE TABLE "registered_model_aliases" (
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_alias_pk PRIMARY KEY (workspace, name, alias), 
	CONSTRAINT fk_registered_model_aliases_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE "registered_model_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(5000), 
	name VARCHAR(256) NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_tag_pk PRIMARY KEY (workspace, "key", name), 
	CONSTRAINT fk_registered_model_tags_registered_models FOREIGN KEY(workspace, name) REFERENCES registered_models (workspace, name) ON UPDATE CASCADE
);
CREATE TABLE "registered_models" (
	name VARCHAR(256) NOT NULL, 
	creation_time BIGINT, 
	last_updated_time BIGINT, 
	description VARCHAR(5000), 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT registered_model_pk PRIMARY KEY (workspace, name)
);
CREATE TABLE review_queue_items (
	queue_id VARCHAR(36) NOT NULL, 
	item_type VARCHAR(16) NOT NULL, 
	item_id VARCHAR(50) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	completed_by VARCHAR(250), 
	completed_time_ms BIGINT, 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	CONSTRAINT review_queue_items_pk PRIMARY KEY (queue_id, item_id), 
	CONSTRAINT fk_review_queue_items_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_label_schemas (
	queue_id VARCHAR(36) NOT NULL, 
	schema_id VARCHAR(36) NOT NULL, 
	CONSTRAINT review_queue_label_schemas_pk PRIMARY KEY (queue_id, schema_id), 
	CONSTRAINT fk_review_queue_label_schemas_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queue_users (
	queue_id VARCHAR(36) NOT NULL, 
	user_id VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queue_users_pk PRIMARY KEY (queue_id, user_id), 
	CONSTRAINT fk_review_queue_users_queue_id FOREIGN KEY(queue_id) REFERENCES review_queues (queue_id) ON DELETE CASCADE
);
CREATE TABLE review_queues (
	queue_id VARCHAR(36) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	name VARCHAR(250) NOT NULL, 
	queue_type VARCHAR(16) NOT NULL, 
	created_by VARCHAR(255), 
	creation_time_ms BIGINT NOT NULL, 
	last_update_time_ms BIGINT NOT NULL, 
	name_key VARCHAR(250) NOT NULL, 
	CONSTRAINT review_queues_pk PRIMARY KEY (queue_id), 
	CONSTRAINT fk_review_queues_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE, 
	CONSTRAINT uq_review_queues_experiment_name_key UNIQUE (experiment_id, name_key)
);
CREATE TABLE "runs" (
	run_uuid VARCHAR(32) NOT NULL, 
	name VARCHAR(250), 
	source_type VARCHAR(20), 
	source_name VARCHAR(500), 
	entry_point_name VARCHAR(50), 
	user_id VARCHAR(256), 
	status VARCHAR(9), 
	start_time BIGINT, 
	end_time BIGINT, 
	source_version VARCHAR(50), 
	lifecycle_stage VARCHAR(20), 
	artifact_uri VARCHAR(200), 
	experiment_id INTEGER, deleted_time BIGINT, 
	CONSTRAINT run_pk PRIMARY KEY (run_uuid), 
	CONSTRAINT runs_lifecycle_stage CHECK (lifecycle_stage IN ('active', 'deleted')), 
	CONSTRAINT source_type CHECK (source_type IN ('NOTEBOOK', 'JOB', 'LOCAL', 'UNKNOWN', 'PROJECT')), 
	FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CHECK (status IN ('SCHEDULED', 'FAILED', 'FINISHED', 'RUNNING', 'KILLED'))
);
INSERT INTO "runs" VALUES('fab18e76e299419c934f74edafb7c107','ga','UNKNOWN','','','unknown','FINISHED',1798039579225,1798039599544,'','active','file:///home/user/voices/runs/artifacts/fab18e76e299419c934f74edafb7c107/artifacts',1,NULL);
INSERT INTO "runs" VALUES('289c24e8167049dcb9b51a53cad7fa46','judged','UNKNOWN','','','unknown','FINISHED',1798039602175,1798039609730,'','active','file:///home/user/voices/runs/artifacts/289c24e8167049dcb9b51a53cad7fa46/artifacts',1,NULL);
INSERT INTO "runs" VALUES('19d3fcf4694d4905a25593cfc04f4ecb','tiny','UNKNOWN','','','unknown','FINISHED',1798039612523,1798039614489,'','active','file:///home/user/voices/runs/artifacts/19d3fcf4694d4905a25593cfc04f4ecb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('db0c0b8f8f02495fa46389c1cc40ad4a','exported','UNKNOWN','','','unknown','FINISHED',1798039617352,1798039619949,'','active','file:///home/user/voices/runs/artifacts/db0c0b8f8f02495fa46389c1cc40ad4a/artifacts',1,NULL);
INSERT INTO "runs" VALUES('1b3cc65a5ec34f6e983f94dda6abc06a','aiga catalan tuner.comparisons=4 user=crowd user.count=2 user.consent=Agreed? evaluation.tuning_sentences=8 evaluation.h','UNKNOWN','','','unknown','KILLED',1798039623344,1798039625982,'','active','file:///home/user/voices/runs/artifacts/1b3cc65a5ec34f6e983f94dda6abc06a/artifacts',1,NULL);
CREATE TABLE scheduler_leases (
	lease_key VARCHAR(255) NOT NULL, 
	acquired_at BIGINT NOT NULL, 
	ttl_seconds INTEGER NOT NULL, 
	CONSTRAINT scheduler_leases_pk PRIMARY KEY (lease_key)
);
CREATE TABLE scorer_versions (
	scorer_id VARCHAR(36) NOT NULL, 
	scorer_version INTEGER NOT NULL, 
	serialized_scorer TEXT NOT NULL, 
	creation_time BIGINT, 
	CONSTRAINT scorer_version_pk PRIMARY KEY (scorer_id, scorer_version), 
	CONSTRAINT fk_scorer_versions_scorer_id FOREIGN KEY(scorer_id) REFERENCES scorers (scorer_id) ON DELETE CASCADE
);
CREATE TABLE scorers (
	experiment_id INTEGER NOT NULL, 
	scorer_name VARCHAR(256) NOT NULL, 
	scorer_id VARCHAR(36) NOT NULL, 
	CONSTRAINT scorer_pk PRIMARY KEY (scorer_id), 
	CONSTRAINT fk_scorers_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE "secrets" (
	secret_id VARCHAR(36) NOT NULL, 
	secret_name VARCHAR(255) NOT NULL, 
	encrypted_value BLOB NOT NULL, 
	wrapped_dek BLOB NOT NULL, 
	kek_version INTEGER NOT NULL, 
	masked_value VARCHAR(500) NOT NULL, 
	provider VARCHAR(64), 
	auth_config TEXT, 
	description TEXT, 
	created_by VARCHAR(255), 
	created_at BIGINT NOT NULL, 
	last_updated_by VARCHAR(255), 
	last_updated_at BIGINT NOT NULL, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT secrets_pk PRIMARY KEY (secret_id), 
	CONSTRAINT uq_secrets_workspace_secret_name UNIQUE (workspace, secret_name)
);
CREATE TABLE skill_aliases (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	alias VARCHAR(256) NOT NULL, 
	version INTEGER NOT NULL, 
	CONSTRAINT skill_aliases_pk PRIMARY KEY (workspace, organization, name, alias), 
	CONSTRAINT skill_aliases_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_tags_pk PRIMARY KEY (workspace, organization, name, "key"), 
	CONSTRAINT skill_tags_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_version_tags (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value TEXT, 
	CONSTRAINT skill_version_tags_pk PRIMARY KEY (workspace, organization, name, version, "key"), 
	CONSTRAINT skill_version_tags_version_fkey FOREIGN KEY(workspace, organization, name, version) REFERENCES skill_versions (workspace, organization, name, version) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skill_versions (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	version INTEGER NOT NULL, 
	source_type VARCHAR(20), 
	source VARCHAR(2048), 
	ref VARCHAR(2048), 
	subpath VARCHAR(2048), 
	digest VARCHAR(64), 
	status VARCHAR(20) DEFAULT 'active' NOT NULL, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skill_versions_pk PRIMARY KEY (workspace, organization, name, version), 
	CONSTRAINT skill_versions_skill_fkey FOREIGN KEY(workspace, organization, name) REFERENCES skills (workspace, organization, name) ON DELETE CASCADE ON UPDATE CASCADE
);
CREATE TABLE skills (
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	organization VARCHAR(64) DEFAULT '' NOT NULL, 
	name VARCHAR(128) NOT NULL, 
	description TEXT, 
	icons JSON, 
	search_text TEXT, 
	created_by VARCHAR(256), 
	last_updated_by VARCHAR(256), 
	created_at BIGINT NOT NULL, 
	last_updated_at BIGINT NOT NULL, 
	CONSTRAINT skills_pk PRIMARY KEY (workspace, organization, name)
);
CREATE TABLE span_metrics (
	trace_id VARCHAR(50) NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT span_metrics_pk PRIMARY KEY (trace_id, span_id, "key"), 
	CONSTRAINT fk_span_metrics_span FOREIGN KEY(trace_id, span_id) REFERENCES spans (trace_id, span_id) ON DELETE CASCADE
);
CREATE TABLE "spans" (
	trace_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	span_id VARCHAR(50) NOT NULL, 
	parent_span_id VARCHAR(50), 
	name TEXT, 
	type VARCHAR(500), 
	status VARCHAR(50) NOT NULL, 
	start_time_unix_nano BIGINT NOT NULL, 
	end_time_unix_nano BIGINT, 
	duration_ns BIGINT GENERATED ALWAYS AS (end_time_unix_nano - start_time_unix_nano) STORED, 
	content TEXT NOT NULL, 
	input_cost FLOAT, 
	output_cost FLOAT, 
	total_cost FLOAT, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	CONSTRAINT spans_pk PRIMARY KEY (trace_id, span_id), 
	CONSTRAINT fk_spans_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id), 
	CONSTRAINT fk_spans_trace_id FOREIGN KEY(trace_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE sql_assessment_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_assessment_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_span_cost_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	model_name VARCHAR(500), 
	model_provider VARCHAR(500), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	CONSTRAINT sql_span_cost_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_metric_daily_rollups (
	id INTEGER NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	metric_name VARCHAR(250) NOT NULL, 
	grouping_set VARCHAR(50) NOT NULL, 
	trace_status VARCHAR(50), 
	sample_count BIGINT NOT NULL, 
	sum_value FLOAT, 
	min_value FLOAT, 
	max_value FLOAT, 
	p50_value FLOAT, 
	p90_value FLOAT, 
	p99_value FLOAT, 
	CONSTRAINT sql_trace_metric_daily_rollups_pk PRIMARY KEY (id)
);
CREATE TABLE sql_trace_rollup_rebuild_queue (
	experiment_id INTEGER NOT NULL, 
	rollup_day DATE NOT NULL, 
	rollup_family VARCHAR(50) NOT NULL, 
	CONSTRAINT sql_trace_rollup_rebuild_queue_pk PRIMARY KEY (experiment_id, rollup_day, rollup_family)
);
CREATE TABLE "tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	run_uuid VARCHAR(32) NOT NULL, 
	CONSTRAINT tag_pk PRIMARY KEY ("key", run_uuid), 
	FOREIGN KEY(run_uuid) REFERENCES runs (run_uuid)
);
INSERT INTO "tags" VALUES('command','python -m ustune tuner=ga tuner.population=20 tuner.generations=30 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=ga','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/numba','0.68.1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/deap','1.4.4','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('version/python','3.11.7','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('folder','/home/user/voices/ga','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('mlflow.runName','ga','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('mlflow.note.content','    task tune, tuner ga, corpus catalan, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Held-out objective 0.945 [0.863, 1.027]; the baseline has 1, and lower is better
    Weights of all: DurL.T 0.0982, DurR.T 0.154, Ene.T 0.0394, Pit.T 0.0913, Ene.C 0.186, Mel.C 0.175, Pit.C 0.256

To repeat it:

    python -m ustune tuner=ga tuner.population=20 tuner.generations=30 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=ga','fab18e76e299419c934f74edafb7c107');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=gp tuner.calls=40 objective=judge objective.check_sentences=0 judge=command ''judge.command=[stat,-c,''"''"''%s''"''"'',''"''"''{audio}''"''"'']'' evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=judged','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/numba','0.68.1','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/deap','1.4.4','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('version/python','3.11.7','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('folder','/home/user/voices/judged','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('mlflow.runName','judged','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('mlflow.note.content','    task tune, tuner gp, corpus catalan, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Held-out objective 0.976 [0.912, 1.039]; the baseline has 1, and lower is better
    Predicted MOS 100168.333, a gain of 1868.0 [778.3, 2957.7]
    Weights of all: DurL.T 0.291, DurR.T 0.0546, Ene.T 0.0356, Pit.T 0.206, Ene.C 0.0909, Mel.C 0.144, Pit.C 0.177

To repeat it:

    python -m ustune tuner=gp tuner.calls=40 objective=judge objective.check_sentences=0 judge=command ''judge.command=[stat,-c,''"''"''%s''"''"'',''"''"''{audio}''"''"'']'' evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=judged','289c24e8167049dcb9b51a53cad7fa46');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=mlr corpus=folder corpus.path=corpus corpus.language=ca corpus.lexicon=words.txt evaluation.audio_sentences=0 run_name=tiny','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/numba','0.68.1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/deap','1.4.4','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('version/python','3.11.7','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('folder','/home/user/voices/tiny','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('mlflow.runName','tiny','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('corpus/fingerprint','d08c95b1117e1c10','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('corpus/speech','recorded','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('mlflow.note.content','    task tune, tuner mlr, corpus folder, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Held-out objective 1.074 [0.482, 1.666]; the baseline has 1, and lower is better
    Weights of all: DurL.T 0.0019, DurR.T 0, Ene.T 0.065, Pit.T 0.0345, Ene.C 0, Mel.C 0.899, Pit.C 0

To repeat it:

    python -m ustune tuner=mlr corpus=folder corpus.path=corpus corpus.language=ca corpus.lexicon=words.txt evaluation.audio_sentences=0 run_name=tiny','19d3fcf4694d4905a25593cfc04f4ecb');
INSERT INTO "tags" VALUES('command','python -m ustune task=export task.run=tiny task.output=tiny.ustune run_name=exported','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/numba','0.68.1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/deap','1.4.4','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('version/python','3.11.7','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('folder','/home/user/voices/exported','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('mlflow.runName','exported','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('corpus/fingerprint','d08c95b1117e1c10','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('corpus/speech','recorded','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('mlflow.note.content','    task export
    Weights of all: DurL.T 0.0019, DurR.T 0, Ene.T 0.065, Pit.T 0.0345, Ene.C 0, Mel.C 0.899, Pit.C 0

To repeat it:

    python -m ustune task=export task.run=tiny task.output=tiny.ustune run_name=exported','db0c0b8f8f02495fa46389c1cc40ad4a');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=aiga tuner.comparisons=4 user=crowd user.count=2 ''user.consent=''"''"''Agreed?''"''"'''' evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/numba','0.68.1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/deap','1.4.4','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('version/python','3.11.7','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('folder','/home/user/voices/crowd','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('mlflow.runName','aiga catalan tuner.comparisons=4 user=crowd user.count=2 user.consent=Agreed? evaluation.tuning_sentences=8 evaluation.h','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','1b3cc65a5ec34f6e983f94dda6abc06a');
INSERT INTO "tags" VALUES('listeners','live','1b3cc65a5ec34f6e983f94dda6abc06a');
CREATE TABLE "trace_info" (
	request_id VARCHAR(50) NOT NULL, 
	experiment_id INTEGER NOT NULL, 
	timestamp_ms BIGINT NOT NULL, 
	execution_time_ms BIGINT, 
	status VARCHAR(50) NOT NULL, 
	client_request_id VARCHAR(50), 
	request_preview VARCHAR(1000), 
	response_preview VARCHAR(1000), 
	db_payload_generation INTEGER DEFAULT '0' NOT NULL, trace_name VARCHAR(4096), session_id VARCHAR(250), input_tokens BIGINT, output_tokens BIGINT, total_tokens BIGINT, cache_read_input_tokens BIGINT, cache_creation_input_tokens BIGINT, cache_creation_input_tokens_above_1hr BIGINT, input_cost FLOAT, output_cost FLOAT, total_cost FLOAT, 
	CONSTRAINT trace_info_pk PRIMARY KEY (request_id), 
	CONSTRAINT fk_trace_info_experiment_id FOREIGN KEY(experiment_id) REFERENCES experiments (experiment_id) ON DELETE CASCADE
);
CREATE TABLE trace_metrics (
	request_id VARCHAR(50) NOT NULL, 
	"key" VARCHAR(250) NOT NULL, 
	value FLOAT, 
	CONSTRAINT trace_metrics_pk PRIMARY KEY (request_id, "key"), 
	CONSTRAINT fk_trace_metrics_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_request_metadata" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_request_metadata_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_request_metadata_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE "trace_tags" (
	"key" VARCHAR(250) NOT NULL, 
	value VARCHAR(8000), 
	request_id VARCHAR(50) NOT NULL, 
	CONSTRAINT trace_tag_pk PRIMARY KEY ("key", request_id), 
	CONSTRAINT fk_trace_tags_request_id FOREIGN KEY(request_id) REFERENCES trace_info (request_id) ON DELETE CASCADE
);
CREATE TABLE webhook_events (
	webhook_id VARCHAR(256) NOT NULL, 
	entity VARCHAR(50) NOT NULL, 
	action VARCHAR(50) NOT NULL, 
	CONSTRAINT webhook_event_pk PRIMARY KEY (webhook_id, entity, action), 
	FOREIGN KEY(webhook_id) REFERENCES webhooks (webhook_id) ON DELETE cascade
);
CREATE TABLE "webhooks" (
	webhook_id VARCHAR(256) NOT NULL, 
	name VARCHAR(256) NOT NULL, 
	description VARCHAR(1000), 
	url VARCHAR(500) NOT NULL, 
	status VARCHAR(20) DEFAULT 'ACTIVE' NOT NULL, 
	secret VARCHAR(1000), 
	creation_timestamp BIGINT, 
	last_updated_timestamp BIGINT, 
	deleted_timestamp BIGINT, 
	workspace VARCHAR(63) DEFAULT 'default' NOT NULL, 
	CONSTRAINT webhook_pk PRIMARY KEY (webhook_id)
);
CREATE TABLE workspaces (
	name VARCHAR(63) NOT NULL, 
	description TEXT, 
	default_artifact_root TEXT, trace_archival_location TEXT, trace_archival_retention VARCHAR(32), 
	CONSTRAINT workspaces_pk PRIMARY KEY (name)
);
INSERT INTO "workspaces" VALUES('default','Default workspace for legacy resources',NULL,NULL,NULL);
CREATE INDEX index_metrics_run_uuid ON metrics (run_uuid);
CREATE INDEX index_latest_metrics_run_uuid ON latest_metrics (run_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_params_run_uuid ON params (run_uuid);
CREATE INDEX index_trace_tags_request_id ON trace_tags (request_id);
CREATE INDEX index_trace_request_metadata_request_id ON trace_request_metadata (request_id);
CREATE INDEX index_tags_run_uuid ON tags (run_uuid);
CREATE INDEX index_datasets_dataset_uuid ON datasets (dataset_uuid);
CREATE INDEX index_datasets_experiment_id_dataset_source_type ON datasets (experiment_id, dataset_source_type);
CREATE INDEX index_logged_model_metrics_model_id ON logged_model_metrics (model_id);
CREATE INDEX index_entity_associations_association_id ON entity_associations (association_id);
CREATE INDEX index_entity_associations_reverse_lookup ON entity_associations (destination_type, destination_id, source_type, source_id);
CREATE INDEX idx_webhook_events_entity ON webhook_events (entity);
CREATE INDEX idx_webhook_events_action ON webhook_events (action);
CREATE INDEX idx_webhook_events_entity_action ON webhook_events (entity, action);
CREATE UNIQUE INDEX index_scorers_experiment_id_scorer_name ON scorers (experiment_id, scorer_name);
CREATE INDEX index_scorer_versions_scorer_id ON scorer_versions (scorer_id);
CREATE INDEX index_evaluation_dataset_tags_dataset_id ON evaluation_dataset_tags (dataset_id);
CREATE INDEX index_evaluation_dataset_records_dataset_id ON evaluation_dataset_records (dataset_id);
CREATE INDEX index_endpoint_model_mappings_endpoint_id ON endpoint_model_mappings (endpoint_id);
CREATE INDEX index_endpoint_model_mappings_model_definition_id ON endpoint_model_mappings (model_definition_id);
CREATE INDEX index_endpoint_tags_endpoint_id ON endpoint_tags (endpoint_id);
CREATE INDEX index_trace_metrics_request_id ON trace_metrics (request_id);
CREATE UNIQUE INDEX unique_endpoint_model_linkage_mapping ON endpoint_model_mappings (endpoint_id, model_definition_id, linkage_type);
CREATE INDEX index_span_metrics_trace_id_span_id ON span_metrics (trace_id, span_id);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_jobs_name_status_creation_time ON jobs (job_name, workspace, status, creation_time);
CREATE INDEX idx_experiments_workspace ON experiments (workspace);
CREATE INDEX idx_registered_models_workspace ON registered_models (workspace);
CREATE INDEX idx_experiments_workspace_creation_time ON experiments (workspace, creation_time);
CREATE INDEX idx_evaluation_datasets_workspace ON evaluation_datasets (workspace);
CREATE INDEX idx_webhooks_workspace ON webhooks (workspace);
CREATE INDEX idx_secrets_workspace ON secrets (workspace);
CREATE INDEX idx_endpoints_workspace ON endpoints (workspace);
CREATE INDEX idx_model_definitions_workspace ON model_definitions (workspace);
CREATE INDEX idx_budget_policies_workspace ON budget_policies (workspace);
CREATE INDEX index_issues_experiment_id ON issues (experiment_id);
CREATE INDEX index_issues_source_run_id ON issues (source_run_id);
CREATE INDEX index_issues_status ON issues (status);
CREATE INDEX index_metrics_run_uuid_key_step ON metrics (run_uuid, "key", step);
CREATE INDEX idx_guardrails_workspace ON guardrails (workspace);
CREATE INDEX idx_guardrails_scorer ON guardrails (scorer_id, scorer_version);
CREATE INDEX idx_guardrail_configs_endpoint_id ON guardrail_configs (endpoint_id);
CREATE INDEX idx_guardrail_configs_guardrail_id ON guardrail_configs (guardrail_id);
CREATE INDEX idx_model_version_tags_workspace_name_version ON model_version_tags (workspace, name, version);
CREATE INDEX idx_registered_model_tags_workspace_name ON registered_model_tags (workspace, name);
CREATE INDEX index_label_schemas_experiment_id ON label_schemas (experiment_id);
CREATE INDEX index_review_queues_experiment_id ON review_queues (experiment_id);
CREATE INDEX index_review_queue_users_user_id ON review_queue_users (user_id);
CREATE INDEX index_review_queue_items_queue_id_status ON review_queue_items (queue_id, status);
CREATE INDEX index_review_queue_items_item_id ON review_queue_items (item_id);
CREATE INDEX index_review_queue_label_schemas_schema_id ON review_queue_label_schemas (schema_id);
CREATE INDEX idx_mcp_server_versions_latest ON mcp_server_versions (workspace, name, status, version_major DESC, version_minor DESC, version_patch DESC);
CREATE INDEX ix_mcp_access_endpoints_server_name ON mcp_access_endpoints (workspace, server_name);
CREATE INDEX ix_mcp_access_endpoints_version ON mcp_access_endpoints (workspace, server_name, server_version);
CREATE INDEX ix_mcp_access_endpoints_alias ON mcp_access_endpoints (workspace, server_name, server_alias);
CREATE INDEX idx_budget_policies_target_value ON budget_policies (target_value);
CREATE INDEX index_trace_info_experiment_id_timestamp_ms ON trace_info (experiment_id, timestamp_ms);
CREATE INDEX index_trace_info_timestamp_ms_request_id ON trace_info (timestamp_ms, request_id);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_trace_info_experiment_id_session_id ON trace_info (experiment_id, session_id);
CREATE INDEX idx_trace_rollups_lookup ON sql_trace_metric_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, trace_status);
CREATE INDEX idx_span_cost_rollups_lookup ON sql_span_cost_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set, model_name, model_provider);
CREATE INDEX idx_assessment_rollups_lookup ON sql_assessment_daily_rollups (experiment_id, rollup_day, metric_name, grouping_set);
CREATE INDEX idx_spans_cost_trace_time_cover ON spans (trace_id, start_time_unix_nano);
CREATE INDEX idx_spans_cost_exp_time_cover ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX idx_assessments_exp_trace_ts ON assessments (experiment_id, trace_timestamp_ms);
CREATE INDEX idx_assessments_exp_trace_ts_name ON assessments (experiment_id, trace_timestamp_ms, name);
CREATE INDEX idx_assessments_exp_name_valid ON assessments (experiment_id, name, valid);
CREATE INDEX index_job_locks_job_id ON job_locks (job_id);
CREATE INDEX index_jobs_status_lease_expires_at ON jobs (status, lease_expires_at);
CREATE INDEX ix_skill_versions_latest_lookup ON skill_versions (workspace, organization, name, status, version);
CREATE INDEX ix_skill_versions_digest ON skill_versions (workspace, organization, name, digest);
CREATE INDEX index_issues_experiment_last_seen ON issues (experiment_id, last_seen_timestamp);
CREATE INDEX index_issues_experiment_updated ON issues (experiment_id, last_updated_timestamp);
CREATE INDEX index_issue_categories_hash ON issue_categories (category_hash);
COMMIT;
