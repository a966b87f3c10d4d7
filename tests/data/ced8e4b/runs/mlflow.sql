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
INSERT INTO "experiments" VALUES(0,'Default','/home/user/voices/mlruns/0','active',1797809181547,1797809181547,'default');
INSERT INTO "experiments" VALUES(1,'ustune','file:///home/user/voices/runs/artifacts','active',1797809181600,1797809181600,'default');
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
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809189437,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809189437,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809189437,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809189437,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809189437,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('fitness/best',8.92809611940178937672e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('fitness/mean',9.84599327750789843349e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.45915852230921572196e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',2.19009068140640694721e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',1.20068118681225955574e-02,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',1.69794252600734857372e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',3.53199227608606350359e-02,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',1.98863551055857984417e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',2.1909054134286173876e-01,1797809194409,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('level/unit_types',6.0,1797809194413,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/fitness/best',8.94217161611833177836e-01,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/fitness/mean',9.17433629303118891584e-01,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/DurL.T',0.08693921048342,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/DurR.T',1.72148178887937680636e-01,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/Ene.T',1.10386047891751128829e-02,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/Pit.T',2.28868229360868369326e-01,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/Ene.C',7.77646028290089694895e-03,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/Mel.C',0.197636686381859,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('cluster_1/weight/Pit.C',2.95592629813839047336e-01,1797809195845,5,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('level/groups',1.0,1797809195848,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('level/kept',1.0,1797809195848,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',2.24950180871431905382e-02,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',4.39810192877365668806e-02,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-9.86270523427908857305e-03,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',4.27451593860300807503e-02,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-1.17586161128089986341e-03,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',1.33617401288840198514e-01,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.22230876419021666778e-01,1797809196872,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1797809196911,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1797809196911,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1797809196911,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/objective',0.86617067750546,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',8.03455540190243788778e-01,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',9.28885814820675892455e-01,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.144211034786311032e+00,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.3751783266438823716e+02,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.02572949154618253686e+00,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',3.79275008385736853719e+01,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.65991875198756488885e+00,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809196933,0,0,'3007112f721f45568c1c0e8123327cf5');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809200282,0,0,'0c53c9501f514091a67504ced0c61b86');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809200282,0,0,'0c53c9501f514091a67504ced0c61b86');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809200282,0,0,'0c53c9501f514091a67504ced0c61b86');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809200282,0,0,'0c53c9501f514091a67504ced0c61b86');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809200282,0,0,'0c53c9501f514091a67504ced0c61b86');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809204274,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809204274,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809204274,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809204274,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809204274,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.33333333333333348136e-01,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.55555555555555602431e-01,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/simulated_2/ca_0389.6/regret',1.85630587061203528032e-01,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('kappa',1.0,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('certainty',9.44444444444444419772e-01,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('regret',1.37699508766054606878e-01,1797809205511,45,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.30042332555167533536e-01,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',0.0,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',0.0,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',4.71279997157751442959e-02,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',7.01380607209076800678e-01,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',0.0,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',1.21449060519980611694e-01,1797809205513,46,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('last_informative',45.0,1797809205512,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('user_correlation',9.79322377997400739246e-01,1797809205512,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/taken',2.0,1797809205512,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('tests/discarded',0.0,1797809205512,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('final_regret',1.85630587061203528032e-01,1797809205517,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',-3.266868824943621602e-02,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',0.0,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',0.0,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',1.35314927877519773635e-02,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-6.97430338722924425542e-02,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',0.0,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',2.92118138573817576197e-01,1797809206722,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1797809206760,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1797809206760,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1797809206760,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/objective',1.25643089327523149734e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',1.15827402226652265149e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.35458776428394056523e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.48610702870500288597e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.7970219598341631695e+02,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',9.48858097990080828765e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',6.15749291358689916382e+01,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',3.13269919746671732241e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809206777,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('comparisons',90.0,1797809206895,0,0,'d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809209713,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809209713,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809209713,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809209713,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809209713,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213554,12,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213554,12,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('tests/simulated_1/all/regret',1.18775488968331344175e-01,1797809213554,12,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('kappa',1.0,1797809213554,12,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('certainty',1.0,1797809213554,12,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('regret',1.18775488968331344175e-01,1797809213554,12,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.925581119720292389e-01,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',4.32633060602164234986e-02,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',2.58377361891820277184e-02,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',1.76817885775209127086e-01,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',4.04376834900665282912e-01,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',3.08007795696028235932e-02,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',1.26345345533095149148e-01,1797809213591,13,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('last_informative',12.0,1797809213554,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('final_regret',1.18775488968331344175e-01,1797809213596,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/DurL.T',0.00544225388175035,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/DurL.T',3.73528525853037363102e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/DurR.T',2.60750829345192749759e-04,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/DurR.T',1.82870121270466312601e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/Ene.T',1.60897137677585980782e-04,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/Ene.T',2.17346671552700848595e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/Pit.T',1.45598764422663834797e-03,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/Pit.T',2.46636398620805025183e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/Ene.C',1.86734631693054542456e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/Ene.C',5.56062176976907407421e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/Mel.C',6.69710346781926210181e-04,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/Mel.C',2.25450060339160873734e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_low/Pit.C',9.13029004379278634473e-03,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('weight_high/Pit.C',3.69356666801099742247e-01,1797809214152,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',-1.35662264810449042368e-02,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',3.64369518905037752948e-03,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-2.90136162353721409334e-02,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',3.04286742504294429809e-03,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-1.14276985718866755381e-01,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',2.91723186540138353095e-02,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.52364790492183294068e-01,1797809214582,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1797809214611,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1797809214611,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1797809214611,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/objective',1.10156671657694293919e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',1.05850543029197297073e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.14462800286191290766e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.27353345787065697081e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.34927414242731657622e+02,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',8.26154170805398280208e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',6.14913574861138059182e+01,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',2.68955114163853048481e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809214623,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('comparisons',12.0,1797809214712,0,0,'537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809218131,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809218131,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809218131,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809218131,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809218131,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('correlation/before',9.40112281636559576902e-01,1797809221419,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('correlation/after',9.61191711985343921753e-01,1797809221419,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('correlation/before_cross_validated',8.08373314739285642183e-01,1797809221427,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('correlation/after_cross_validated',-3.40453846386651326483e-01,1797809221427,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('comparisons',68.0,1797809222239,0,0,'2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809225595,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809225595,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809225595,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809225595,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809225595,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('fitness/best',8.60502717348684220688e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('fitness/mean',8.64947635850778939747e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.2539016055133050953e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',1.67022553399501089144e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',4.6805673909665213711e-03,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',1.88318901594304949353e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',1.54307854660125590845e-02,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',2.24491569937628393516e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',2.74665461660255960651e-01,1797809226110,59,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',3.40138597295408795506e-02,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',0.0638387513452975,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',2.80955659187932544479e-03,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',6.0771792662664483875e-02,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',4.82797254041827071657e-03,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',1.25533065149594669218e-01,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.27212673694599959217e-01,1797809226631,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1797809226705,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1797809226705,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1797809226705,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/objective',8.83222456815555223563e-01,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',7.8018777319495580258e-01,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',9.86257140436154866591e-01,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.13830949572677520009e+00,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.53181709241501380343e+02,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.67765809059142245729e+00,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',3.6357996874294336465e+01,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.52363003931422014147e+00,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809226768,0,0,'f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809229828,0,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809229828,0,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809229828,0,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809229828,0,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809229828,0,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('fitness/best',8.89936747519588067234e-01,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('fitness/mean',9.12102114769996141774e-01,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',4.63716853654025165654e-02,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',0.192757994582888,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',2.66305836916824953397e-02,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',2.07016299528955921571e-01,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',6.74036260371706080762e-02,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',2.19419542831989278219e-01,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',2.4040026796191116265e-01,1797809230287,6,0,'69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809233315,0,0,'45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809233315,0,0,'45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809233315,0,0,'45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809233315,0,0,'45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809233315,0,0,'45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "latest_metrics" VALUES('comparisons',5.0,1797809234127,0,0,'45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1797809237717,0,0,'6caf08b233334447bc5bb85e78705977');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1797809237717,0,0,'6caf08b233334447bc5bb85e78705977');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1797809237717,0,0,'6caf08b233334447bc5bb85e78705977');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1797809237717,0,0,'6caf08b233334447bc5bb85e78705977');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809237717,0,0,'6caf08b233334447bc5bb85e78705977');
INSERT INTO "latest_metrics" VALUES('comparisons',5.0,1797809239896,0,0,'6caf08b233334447bc5bb85e78705977');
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
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809189437,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809189437,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809189437,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809189437,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809189437,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.38683058402623227145e-01,1797809194382,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.02311940340987161945e+00,1797809194382,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.84413457245348161306e-01,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11423046458882193943e-01,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.27862867005978403378e-01,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.43843320712368022418e-01,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.7043522734031178456e-02,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.07172718805571753897e-01,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.88241067037820231089e-01,1797809194391,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('fitness/best',0.894512097084174,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.67963464737787493419e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.06445819369465344284e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.4534398503540879588e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',6.43491180624345404659e-02,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.62393085766410344428e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.03960879144841839005e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.79183113028908796993e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.38323999592530283431e-01,1797809194395,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('fitness/best',0.894512097084174,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.75324961153935299229e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.06445819369465344284e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.4534398503540879588e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',6.43491180624345404659e-02,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.62393085766410344428e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.03960879144841839005e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.79183113028908796993e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.38323999592530283431e-01,1797809194398,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('fitness/best',8.93653111548783685158e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.81684115660587552909e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.86484399134093509209e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.28739370251000462275e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.38387234147731594258e-02,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.70796268764934505712e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.56540229725989840647e-02,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35511484074526628029e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.38975731388072792915e-01,1797809194401,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('fitness/best',8.93653111548783685158e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.8468735720129574318e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.86484399134093509209e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.28739370251000462275e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.38387234147731594258e-02,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.70796268764934505712e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.56540229725989840647e-02,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35511484074526628029e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.38975731388072792915e-01,1797809194405,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('fitness/best',8.92809611940178937672e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.84599327750789843349e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.45915852230921572196e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',2.19009068140640694721e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.20068118681225955574e-02,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.69794252600734857372e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.53199227608606350359e-02,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.98863551055857984417e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.1909054134286173876e-01,1797809194409,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('level/unit_types',6.0,1797809194413,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/best',0.897625976406879,1797809195802,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/mean',9.17150045678206349286e-01,1797809195802,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurL.T',1.14913888821148835184e-01,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurR.T',2.17668509691979178422e-01,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.T',5.83213189868319635631e-05,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.T',2.09590079577885751715e-01,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.C',1.16691509265911472215e-02,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Mel.C',2.26787051169971970443e-01,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.C',2.19312998493436245306e-01,1797809195803,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/best',0.897625976406879,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/mean',9.15755125829991745156e-01,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurL.T',1.14913888821148835184e-01,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurR.T',2.17668509691979178422e-01,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.T',5.83213189868319635631e-05,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.T',2.09590079577885751715e-01,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.C',1.16691509265911472215e-02,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Mel.C',2.26787051169971970443e-01,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.C',2.19312998493436245306e-01,1797809195810,'3007112f721f45568c1c0e8123327cf5',1,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/best',8.94217161611833177836e-01,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/mean',9.1477629705703766838e-01,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurL.T',0.08693921048342,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurR.T',1.72148178887937680636e-01,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.T',1.10386047891751128829e-02,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.T',2.28868229360868369326e-01,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.C',7.77646028290089694895e-03,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Mel.C',0.197636686381859,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.C',2.95592629813839047336e-01,1797809195818,'3007112f721f45568c1c0e8123327cf5',2,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/best',8.94217161611833177836e-01,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/mean',9.19071062162190699496e-01,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurL.T',0.08693921048342,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurR.T',1.72148178887937680636e-01,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.T',1.10386047891751128829e-02,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.T',2.28868229360868369326e-01,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.C',7.77646028290089694895e-03,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Mel.C',0.197636686381859,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.C',2.95592629813839047336e-01,1797809195829,'3007112f721f45568c1c0e8123327cf5',3,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/best',8.94217161611833177836e-01,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/mean',9.22360087877975187709e-01,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurL.T',0.08693921048342,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurR.T',1.72148178887937680636e-01,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.T',1.10386047891751128829e-02,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.T',2.28868229360868369326e-01,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.C',7.77646028290089694895e-03,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Mel.C',0.197636686381859,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.C',2.95592629813839047336e-01,1797809195838,'3007112f721f45568c1c0e8123327cf5',4,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/best',8.94217161611833177836e-01,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/fitness/mean',9.17433629303118891584e-01,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurL.T',0.08693921048342,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/DurR.T',1.72148178887937680636e-01,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.T',1.10386047891751128829e-02,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.T',2.28868229360868369326e-01,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Ene.C',7.77646028290089694895e-03,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Mel.C',0.197636686381859,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('cluster_1/weight/Pit.C',2.95592629813839047336e-01,1797809195845,'3007112f721f45568c1c0e8123327cf5',5,0);
INSERT INTO "metrics" VALUES('level/groups',1.0,1797809195848,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('level/kept',1.0,1797809195848,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',2.24950180871431905382e-02,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',4.39810192877365668806e-02,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-9.86270523427908857305e-03,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',4.27451593860300807503e-02,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-1.17586161128089986341e-03,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',1.33617401288840198514e-01,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.22230876419021666778e-01,1797809196872,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1797809196911,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1797809196911,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1797809196911,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',0.86617067750546,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',8.03455540190243788778e-01,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',9.28885814820675892455e-01,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.144211034786311032e+00,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.3751783266438823716e+02,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.02572949154618253686e+00,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',3.79275008385736853719e+01,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.65991875198756488885e+00,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809196933,'3007112f721f45568c1c0e8123327cf5',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809200282,'0c53c9501f514091a67504ced0c61b86',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809200282,'0c53c9501f514091a67504ced0c61b86',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809200282,'0c53c9501f514091a67504ced0c61b86',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809200282,'0c53c9501f514091a67504ced0c61b86',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809200282,'0c53c9501f514091a67504ced0c61b86',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809204274,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809204274,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809204274,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809204274,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809204274,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205496,'d9ced349aea74708a4fd5b8de1690b81',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205508,'d9ced349aea74708a4fd5b8de1690b81',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',13,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',14,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',15,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',16,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.0801211290092505024e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11674623322355170973e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.714127413720586246e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',3.59261132333615340606e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.94370767573625102819e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',4.49022258784852190682e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.17972882954042129766e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',17,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205509,'d9ced349aea74708a4fd5b8de1690b81',18,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',19,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',20,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',21,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',22,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',23,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',24,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',25,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',26,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',27,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',28,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.65517241379310386939e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('certainty',9.8275862068965524898e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',29,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.66666666666666674068e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('certainty',9.83333333333333392545e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',30,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',0.967741935483871,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('certainty',9.83870967741935498196e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',31,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',0.96875,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('certainty',0.984375,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205510,'d9ced349aea74708a4fd5b8de1690b81',32,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.69696969696969723884e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('certainty',9.84848484848484861942e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',33,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.70588235294117640528e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.70588235294117640528e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('certainty',9.70588235294117640528e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',34,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.71428571428571419055e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.71428571428571419055e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('certainty',9.71428571428571419055e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',35,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.72222222222222209886e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.72222222222222209886e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('certainty',9.72222222222222209886e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',36,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',0.972972972972973,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',0.972972972972973,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('certainty',0.972972972972973,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',37,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.7368421052631581869e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.7368421052631581869e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('certainty',9.7368421052631581869e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',38,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.74358974358974339047e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.74358974358974339047e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('certainty',9.74358974358974339047e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',39,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',0.95,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',0.95,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('certainty',0.95,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',40,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.51219512195121907893e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.51219512195121907893e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('certainty',9.51219512195121907893e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',41,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.52380952380952328084e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.52380952380952328084e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('certainty',9.52380952380952328084e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',42,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.30232558139534870811e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.53488372093023284215e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('certainty',9.41860465116279077513e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',43,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.31818181818181767717e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.54545454545454585826e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',2.43545733475874076612e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('certainty',9.4318181818181812126e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('regret',1.66657081973389881168e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.40469772442319620897e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',5.18779411302099091596e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.27686073529182175789e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.58683322485204843232e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.73714409039703499004e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48777174422481414661e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.3684601554216783148e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',44,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/certainty',9.33333333333333348136e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/ca_0389.6/regret',0.0897684304709057,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/certainty',9.55555555555555602431e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('tests/simulated_2/ca_0389.6/regret',1.85630587061203528032e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('certainty',9.44444444444444419772e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('regret',1.37699508766054606878e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',6.50211662775837667682e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.68707386436415529562e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.35639998578875721479e-02,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',0.765784421108658,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',0.0,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.28759674112229188791e-01,1797809205511,'d9ced349aea74708a4fd5b8de1690b81',45,0);
INSERT INTO "metrics" VALUES('last_informative',45.0,1797809205512,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('user_correlation',9.79322377997400739246e-01,1797809205512,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('tests/taken',2.0,1797809205512,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('tests/discarded',0.0,1797809205512,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.30042332555167533536e-01,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.0,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',0.0,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',4.71279997157751442959e-02,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',7.01380607209076800678e-01,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',0.0,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.21449060519980611694e-01,1797809205513,'d9ced349aea74708a4fd5b8de1690b81',46,0);
INSERT INTO "metrics" VALUES('final_regret',1.85630587061203528032e-01,1797809205517,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',-3.266868824943621602e-02,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',0.0,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',0.0,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',1.35314927877519773635e-02,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-6.97430338722924425542e-02,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',0.0,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',2.92118138573817576197e-01,1797809206722,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1797809206760,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1797809206760,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1797809206760,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',1.25643089327523149734e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',1.15827402226652265149e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.35458776428394056523e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.48610702870500288597e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.7970219598341631695e+02,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',9.48858097990080828765e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',6.15749291358689916382e+01,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',3.13269919746671732241e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809206777,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('comparisons',90.0,1797809206895,'d9ced349aea74708a4fd5b8de1690b81',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809209713,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809209713,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809209713,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809209713,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809209713,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',6.05912212980712405752e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('regret',6.05912212980712405752e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.88450790142207585953e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',9.04385993913103120034e-02,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.39601276117897638018e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',4.54314938720322830656e-02,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.5296460248883803068e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.1952545830474223254e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.63587779682971695693e-01,1797809213543,'537c3e9173924b35b7eceeb086754cbb',1,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',6.05912212980712405752e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('regret',6.05912212980712405752e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.88450790142207585953e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',9.04385993913103120034e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.39601276117897638018e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',4.54314938720322830656e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.5296460248883803068e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.1952545830474223254e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.63587779682971695693e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',2,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.75935959844900713378e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('regret',2.75935959844900713378e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.73949457037141014259e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.50718056799537702961e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.42618137859166621561e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.22506567444936764754e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',2.70615507795234633281e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',0.140857412204209,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',9.70911849330242104905e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',3,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.89761098718959164699e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('regret',2.89761098718959164699e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.73047347235663284692e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',7.31379037681593180408e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',6.92952657021130152825e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.02240651221435739637e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.6780931987328688848e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.28012033204695119259e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',7.84740650939386441553e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',4,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.48834556844879456471e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('regret',2.48834556844879456471e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.06334033960773710614e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.75269671061461462802e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',8.75759049348709128768e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.48093116794661191354e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',2.98039322359868130707e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.08593922381580124114e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.09377833621979558831e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',5,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.31347859507794600952e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('regret',2.31347859507794600952e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.37451258488364430609e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',2.20155987183403289986e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.69386771653090215106e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',0.0696676769736953,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',0.383498088657847,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.59796706354705053687e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',8.06319936417389526717e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',6,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.89761098718959164699e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('regret',2.89761098718959164699e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.73047347235663284692e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',7.31379037681593180408e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',6.92952657021130152825e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.02240651221435739637e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.6780931987328688848e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.28012033204695119259e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',7.84740650939386441553e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',7,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.31347859507794600952e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('regret',2.31347859507794600952e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.37451258488364430609e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',2.20155987183403289986e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.69386771653090215106e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',0.0696676769736953,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',0.383498088657847,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.59796706354705053687e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',8.06319936417389526717e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',8,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.48032893296895345924e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('regret',2.48032893296895345924e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.5191923921318906121e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',9.27942866052863498185e-04,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.37045771232734507616e-03,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.94612261923484464176e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.67130528657845434103e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.27111196155451772193e-01,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',5.09283734716491909289e-02,1797809213553,'537c3e9173924b35b7eceeb086754cbb',9,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',2.31347859507794600952e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('regret',2.31347859507794600952e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.37451258488364430609e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',2.20155987183403289986e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.69386771653090215106e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',0.0696676769736953,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',0.383498088657847,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.59796706354705053687e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',8.06319936417389526717e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',10,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',1.18775488968331344175e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('regret',1.18775488968331344175e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.925581119720292389e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',4.32633060602164234986e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.58377361891820277184e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.76817885775209127086e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.04376834900665282912e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',3.08007795696028235932e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.26345345533095149148e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',11,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/kappa',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/certainty',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('tests/simulated_1/all/regret',1.18775488968331344175e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('kappa',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('certainty',1.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('regret',1.18775488968331344175e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.925581119720292389e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',4.32633060602164234986e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.58377361891820277184e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.76817885775209127086e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.04376834900665282912e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',3.08007795696028235932e-02,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.26345345533095149148e-01,1797809213554,'537c3e9173924b35b7eceeb086754cbb',12,0);
INSERT INTO "metrics" VALUES('last_informative',12.0,1797809213554,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.925581119720292389e-01,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',4.32633060602164234986e-02,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.58377361891820277184e-02,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.76817885775209127086e-01,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.04376834900665282912e-01,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',3.08007795696028235932e-02,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.26345345533095149148e-01,1797809213591,'537c3e9173924b35b7eceeb086754cbb',13,0);
INSERT INTO "metrics" VALUES('final_regret',1.18775488968331344175e-01,1797809213596,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/DurL.T',0.00544225388175035,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/DurL.T',3.73528525853037363102e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/DurR.T',2.60750829345192749759e-04,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/DurR.T',1.82870121270466312601e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/Ene.T',1.60897137677585980782e-04,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/Ene.T',2.17346671552700848595e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/Pit.T',1.45598764422663834797e-03,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/Pit.T',2.46636398620805025183e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/Ene.C',1.86734631693054542456e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/Ene.C',5.56062176976907407421e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/Mel.C',6.69710346781926210181e-04,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/Mel.C',2.25450060339160873734e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_low/Pit.C',9.13029004379278634473e-03,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('weight_high/Pit.C',3.69356666801099742247e-01,1797809214152,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',-1.35662264810449042368e-02,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',3.64369518905037752948e-03,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-2.90136162353721409334e-02,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',3.04286742504294429809e-03,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-1.14276985718866755381e-01,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',2.91723186540138353095e-02,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.52364790492183294068e-01,1797809214582,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1797809214611,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1797809214611,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1797809214611,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',1.10156671657694293919e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',1.05850543029197297073e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.14462800286191290766e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.27353345787065697081e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.34927414242731657622e+02,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',8.26154170805398280208e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',6.14913574861138059182e+01,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',2.68955114163853048481e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809214623,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('comparisons',12.0,1797809214712,'537c3e9173924b35b7eceeb086754cbb',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809218131,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809218131,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809218131,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809218131,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809218131,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('correlation/before',9.40112281636559576902e-01,1797809221419,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('correlation/after',9.61191711985343921753e-01,1797809221419,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('correlation/before_cross_validated',8.08373314739285642183e-01,1797809221427,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('correlation/after_cross_validated',-3.40453846386651326483e-01,1797809221427,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('comparisons',68.0,1797809222239,'2c373b8832504761a7a55ed7f0fac96b',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809225595,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809225595,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809225595,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809225595,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809225595,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.38683058402623227145e-01,1797809226020,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00887374537362539683e+00,1797809226020,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.84413457245348161306e-01,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11423046458882193943e-01,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.27862867005978403378e-01,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.43843320712368022418e-01,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.7043522734031178456e-02,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.07172718805571753897e-01,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.88241067037820231089e-01,1797809226021,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.22957798858458633439e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.46810969911069166826e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.17705315538244287276e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.65307562249193767955e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',0.0789438008406944,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.16842875974664375804e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.13119751476588953353e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.36916096731216907489e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.71164597189397449383e-01,1797809226022,'f075a591b11149f6a6e799cec3d0755d',1,0);
INSERT INTO "metrics" VALUES('fitness/best',9.04315066530464672922e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.25476018162488589524e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.00001325042653049779e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.89978474697531929393e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.59323707870330588676e-02,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.43616138076734539685e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.13582659439503366738e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.96416756208440401731e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.00472275748103528902e-01,1797809226024,'f075a591b11149f6a6e799cec3d0755d',2,0);
INSERT INTO "metrics" VALUES('fitness/best',9.04133585652433069412e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.24037848279696261144e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.43060591270541548336e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.74317895987928045409e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.86000876532144895914e-02,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.95654362022433442325e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.26564749375590340774e-02,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.87266964576342204162e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.88443623551981243036e-01,1797809226026,'f075a591b11149f6a6e799cec3d0755d',3,0);
INSERT INTO "metrics" VALUES('fitness/best',8.9525700436723931741e-01,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('fitness/mean',0.930902535578478,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',6.10092021254232119709e-02,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',2.18922304224124980587e-01,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.16985829308113610525e-02,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.45409747840718145406e-01,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.79425896328735151596e-02,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.28357527418591166323e-01,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.66660045827457636846e-01,1797809226028,'f075a591b11149f6a6e799cec3d0755d',4,0);
INSERT INTO "metrics" VALUES('fitness/best',8.89936747519588067234e-01,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.26202425182304889261e-01,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.63716853654025165654e-02,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.192757994582888,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.66305836916824953397e-02,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.07016299528955921571e-01,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.74036260371706080762e-02,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.19419542831989278219e-01,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.4040026796191116265e-01,1797809226030,'f075a591b11149f6a6e799cec3d0755d',5,0);
INSERT INTO "metrics" VALUES('fitness/best',8.89936747519588067234e-01,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.12102114769996141774e-01,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.63716853654025165654e-02,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.192757994582888,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.66305836916824953397e-02,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.07016299528955921571e-01,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.74036260371706080762e-02,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.19419542831989278219e-01,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.4040026796191116265e-01,1797809226031,'f075a591b11149f6a6e799cec3d0755d',6,0);
INSERT INTO "metrics" VALUES('fitness/best',8.84772254529235913089e-01,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.30371699422884446128e-01,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',8.31180505467526420382e-02,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.7960349533018638013e-01,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.00333023947195548036e-02,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.67127479696111169715e-01,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.57587841820765381384e-02,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75836526231183176705e-01,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.38522361618970640817e-01,1797809226033,'f075a591b11149f6a6e799cec3d0755d',7,0);
INSERT INTO "metrics" VALUES('fitness/best',8.84772254529235913089e-01,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.99202951353518242783e-01,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',8.31180505467526420382e-02,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.7960349533018638013e-01,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.00333023947195548036e-02,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.67127479696111169715e-01,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',4.57587841820765381384e-02,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75836526231183176705e-01,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.38522361618970640817e-01,1797809226035,'f075a591b11149f6a6e799cec3d0755d',8,0);
INSERT INTO "metrics" VALUES('fitness/best',8.80421507327716623692e-01,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.01604458201935576866e-01,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',6.09635824491260788771e-02,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.45621434084570983147e-01,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',9.92644836186740327221e-03,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.83117130219401047508e-01,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.27395446922389183122e-03,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.87357440753030901614e-01,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',3.1174000966277964908e-01,1797809226037,'f075a591b11149f6a6e799cec3d0755d',9,0);
INSERT INTO "metrics" VALUES('fitness/best',8.80421507327716623692e-01,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.90198223976181646222e-01,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',6.09635824491260788771e-02,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.45621434084570983147e-01,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',9.92644836186740327221e-03,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.83117130219401047508e-01,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.27395446922389183122e-03,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.87357440753030901614e-01,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',3.1174000966277964908e-01,1797809226039,'f075a591b11149f6a6e799cec3d0755d',10,0);
INSERT INTO "metrics" VALUES('fitness/best',8.80421507327716623692e-01,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.94605182882053595605e-01,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',6.09635824491260788771e-02,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.45621434084570983147e-01,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',9.92644836186740327221e-03,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.83117130219401047508e-01,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.27395446922389183122e-03,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.87357440753030901614e-01,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',3.1174000966277964908e-01,1797809226041,'f075a591b11149f6a6e799cec3d0755d',11,0);
INSERT INTO "metrics" VALUES('fitness/best',8.79677403294136572853e-01,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('fitness/mean',0.889433302330189,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',8.22468223591259900429e-02,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.82013532271744521429e-01,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',0.00980022220072013,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.8246623129688421816e-01,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.70189001605010958861e-02,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.26558113833276869586e-01,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.59896177877747214246e-01,1797809226042,'f075a591b11149f6a6e799cec3d0755d',12,0);
INSERT INTO "metrics" VALUES('fitness/best',8.79677403294136572853e-01,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.85251752035161376674e-01,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',8.22468223591259900429e-02,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.82013532271744521429e-01,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',0.00980022220072013,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.8246623129688421816e-01,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',5.70189001605010958861e-02,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.26558113833276869586e-01,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.59896177877747214246e-01,1797809226044,'f075a591b11149f6a6e799cec3d0755d',13,0);
INSERT INTO "metrics" VALUES('fitness/best',8.76801536515366519708e-01,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.8690303353379518203e-01,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',0.091499517248205,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.79606128438560386229e-01,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.78740279364429834746e-03,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.2664294718926397687e-01,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',9.97567538724718552711e-03,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.27941127840357277145e-01,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.59547201102721836196e-01,1797809226045,'f075a591b11149f6a6e799cec3d0755d',14,0);
INSERT INTO "metrics" VALUES('fitness/best',8.76328744057963238134e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.84329789829830237302e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.31724843727825308148e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.34492472398832330071e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.13550944068482885518e-03,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.91390432297288082263e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.68695764918761728634e-02,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.433711494673737874e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.55016016176119519887e-01,1797809226047,'f075a591b11149f6a6e799cec3d0755d',15,0);
INSERT INTO "metrics" VALUES('fitness/best',8.73247460783742379675e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.88646179577574191199e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.2223836829259585035e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.26834764510942166193e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.689945631467439216e-03,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.10925755418491039927e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.72987809563776963675e-03,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.58687693322971368203e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.71893594727894372109e-01,1797809226049,'f075a591b11149f6a6e799cec3d0755d',16,0);
INSERT INTO "metrics" VALUES('fitness/best',8.72721796291784368548e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.82935120019560759629e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.29688047963784608418e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.84319056190884594803e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.18915553834994212889e-02,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.57287790879117511666e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',2.30240231809826284212e-03,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.51699698743718836002e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.62811448520896717706e-01,1797809226050,'f075a591b11149f6a6e799cec3d0755d',17,0);
INSERT INTO "metrics" VALUES('fitness/best',8.70475749215785521428e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.8482651446120752503e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.78709709180963377539e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.42720675264006280347e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.01623907188383129709e-03,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.62735246889032264538e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.62230283118801250213e-03,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48796723736833647055e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.62399103026092594959e-01,1797809226052,'f075a591b11149f6a6e799cec3d0755d',18,0);
INSERT INTO "metrics" VALUES('fitness/best',8.70475749215785521428e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.83797289105620720306e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.78709709180963377539e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.42720675264006280347e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.01623907188383129709e-03,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.62735246889032264538e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.62230283118801250213e-03,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48796723736833647055e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.62399103026092594959e-01,1797809226053,'f075a591b11149f6a6e799cec3d0755d',19,0);
INSERT INTO "metrics" VALUES('fitness/best',8.70475749215785521428e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.80911154192447254374e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.78709709180963377539e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.42720675264006280347e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.01623907188383129709e-03,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.62735246889032264538e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.62230283118801250213e-03,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.48796723736833647055e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.62399103026092594959e-01,1797809226055,'f075a591b11149f6a6e799cec3d0755d',20,0);
INSERT INTO "metrics" VALUES('fitness/best',8.6898310628506159059e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.7783946860533146328e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.12881357487111561033e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.83506969727272040149e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.37618768318428785768e-03,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.78431259996429447678e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.28215653307658418447e-02,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.45182099082703219838e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.65800560692533605067e-01,1797809226057,'f075a591b11149f6a6e799cec3d0755d',21,0);
INSERT INTO "metrics" VALUES('fitness/best',8.6898310628506159059e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.7594416196733138058e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.12881357487111561033e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.83506969727272040149e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.37618768318428785768e-03,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.78431259996429447678e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.28215653307658418447e-02,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.45182099082703219838e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.65800560692533605067e-01,1797809226059,'f075a591b11149f6a6e799cec3d0755d',22,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.71834588939087384851e-01,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226060,'f075a591b11149f6a6e799cec3d0755d',23,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.77245324232164724875e-01,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226062,'f075a591b11149f6a6e799cec3d0755d',24,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.73089910637510069335e-01,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226063,'f075a591b11149f6a6e799cec3d0755d',25,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.68256877092882128899e-01,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226064,'f075a591b11149f6a6e799cec3d0755d',26,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.68971464552773409373e-01,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226066,'f075a591b11149f6a6e799cec3d0755d',27,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.70236798253288146298e-01,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226067,'f075a591b11149f6a6e799cec3d0755d',28,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.67516870238420056971e-01,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226068,'f075a591b11149f6a6e799cec3d0755d',29,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62989181945874150869e-01,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.6720288515460786094e-01,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.26652989562836770787e-01,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5213596275562671356e-01,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.44549972630695342835e-03,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.90277963085758283767e-01,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.92577795349634303678e-02,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.35817246183230827538e-01,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',0.274412559151277,1797809226069,'f075a591b11149f6a6e799cec3d0755d',30,0);
INSERT INTO "metrics" VALUES('fitness/best',8.62780987216775097081e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.71587689393767628409e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.21871675451446184745e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.56438792446092489463e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.02895938939821752697e-03,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.9145551620980155727e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.56969725413679504766e-02,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.3418322459891202647e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.79324859362981736676e-01,1797809226070,'f075a591b11149f6a6e799cec3d0755d',31,0);
INSERT INTO "metrics" VALUES('fitness/best',8.61807557767697463013e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.67784305134019495753e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.29113190860970256101e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.5840868584721159995e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',6.28178026232523948474e-03,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.02205409927803891889e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.02076597981463120662e-02,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.24676423483522180735e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.69106849820020588293e-01,1797809226072,'f075a591b11149f6a6e799cec3d0755d',32,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.68470140410461222124e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226073,'f075a591b11149f6a6e799cec3d0755d',33,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.66232302944970555813e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226074,'f075a591b11149f6a6e799cec3d0755d',34,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.661693732943867019e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226075,'f075a591b11149f6a6e799cec3d0755d',35,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.65842658955722321856e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226077,'f075a591b11149f6a6e799cec3d0755d',36,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.67159304869308478203e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226078,'f075a591b11149f6a6e799cec3d0755d',37,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64543237666526520612e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226079,'f075a591b11149f6a6e799cec3d0755d',38,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64994449712858326506e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226081,'f075a591b11149f6a6e799cec3d0755d',39,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64290208902810830338e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226082,'f075a591b11149f6a6e799cec3d0755d',40,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64525724387376071078e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226084,'f075a591b11149f6a6e799cec3d0755d',41,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.63815939517497355382e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226085,'f075a591b11149f6a6e799cec3d0755d',42,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64742625489055671827e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226086,'f075a591b11149f6a6e799cec3d0755d',43,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64817287119088451419e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226087,'f075a591b11149f6a6e799cec3d0755d',44,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.65935678140731135421e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226089,'f075a591b11149f6a6e799cec3d0755d',45,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.66507907709669789042e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226090,'f075a591b11149f6a6e799cec3d0755d',46,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64654820238030197288e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226092,'f075a591b11149f6a6e799cec3d0755d',47,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64087615523141616691e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226093,'f075a591b11149f6a6e799cec3d0755d',48,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64414906635414315161e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226095,'f075a591b11149f6a6e799cec3d0755d',49,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.6545821483023943621e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226096,'f075a591b11149f6a6e799cec3d0755d',50,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.65687077286616313287e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226097,'f075a591b11149f6a6e799cec3d0755d',51,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226098,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64607858969487774736e-01,1797809226098,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226099,'f075a591b11149f6a6e799cec3d0755d',52,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.65037266271673099815e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226100,'f075a591b11149f6a6e799cec3d0755d',53,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64311489009063516064e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226101,'f075a591b11149f6a6e799cec3d0755d',54,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.6406609636871745117e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226103,'f075a591b11149f6a6e799cec3d0755d',55,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60532145684794302908e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64035776682233747081e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.20897962793522828484e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.71276351076067423484e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',7.34565854139246701692e-03,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.93263861309239753927e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.63949228657539473885e-03,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.29168588898026159839e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.7440808509517605751e-01,1797809226105,'f075a591b11149f6a6e799cec3d0755d',56,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60502717348684220688e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64603302301587439693e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.2539016055133050953e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.67022553399501089144e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.6805673909665213711e-03,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.88318901594304949353e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.54307854660125590845e-02,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.24491569937628393516e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.74665461660255960651e-01,1797809226106,'f075a591b11149f6a6e799cec3d0755d',57,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60502717348684220688e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64010420205251650216e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.2539016055133050953e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.67022553399501089144e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.6805673909665213711e-03,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.88318901594304949353e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.54307854660125590845e-02,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.24491569937628393516e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.74665461660255960651e-01,1797809226108,'f075a591b11149f6a6e799cec3d0755d',58,0);
INSERT INTO "metrics" VALUES('fitness/best',8.60502717348684220688e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('fitness/mean',8.64947635850778939747e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.2539016055133050953e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.67022553399501089144e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.6805673909665213711e-03,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.88318901594304949353e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.54307854660125590845e-02,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.24491569937628393516e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.74665461660255960651e-01,1797809226110,'f075a591b11149f6a6e799cec3d0755d',59,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',3.40138597295408795506e-02,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',0.0638387513452975,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',2.80955659187932544479e-03,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',6.0771792662664483875e-02,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',4.82797254041827071657e-03,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',1.25533065149594669218e-01,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.27212673694599959217e-01,1797809226631,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1797809226705,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1797809226705,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1797809226705,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',8.83222456815555223563e-01,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',7.8018777319495580258e-01,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',9.86257140436154866591e-01,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.13830949572677520009e+00,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.53181709241501380343e+02,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.67765809059142245729e+00,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',3.6357996874294336465e+01,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.52363003931422014147e+00,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1797809226768,'f075a591b11149f6a6e799cec3d0755d',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809229828,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809229828,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809229828,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809229828,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809229828,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.38683058402623227145e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00887374537362539683e+00,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.84413457245348161306e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.11423046458882193943e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.27862867005978403378e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.43843320712368022418e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',3.7043522734031178456e-02,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.07172718805571753897e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.88241067037820231089e-01,1797809230273,'69366dbfe8bc4d2e9a2024c3349c5292',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.22957798858458633439e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.46810969911069166826e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.17705315538244287276e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.65307562249193767955e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',0.0789438008406944,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.16842875974664375804e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.13119751476588953353e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.36916096731216907489e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.71164597189397449383e-01,1797809230276,'69366dbfe8bc4d2e9a2024c3349c5292',1,0);
INSERT INTO "metrics" VALUES('fitness/best',9.04315066530464672922e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.25476018162488589524e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.00001325042653049779e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.89978474697531929393e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',5.59323707870330588676e-02,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.43616138076734539685e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.13582659439503366738e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.96416756208440401731e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.00472275748103528902e-01,1797809230278,'69366dbfe8bc4d2e9a2024c3349c5292',2,0);
INSERT INTO "metrics" VALUES('fitness/best',9.04133585652433069412e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.24037848279696261144e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.43060591270541548336e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.74317895987928045409e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.86000876532144895914e-02,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.95654362022433442325e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.26564749375590340774e-02,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.87266964576342204162e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.88443623551981243036e-01,1797809230279,'69366dbfe8bc4d2e9a2024c3349c5292',3,0);
INSERT INTO "metrics" VALUES('fitness/best',8.9525700436723931741e-01,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('fitness/mean',0.930902535578478,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',6.10092021254232119709e-02,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',2.18922304224124980587e-01,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.16985829308113610525e-02,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.45409747840718145406e-01,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.79425896328735151596e-02,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.28357527418591166323e-01,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.66660045827457636846e-01,1797809230282,'69366dbfe8bc4d2e9a2024c3349c5292',4,0);
INSERT INTO "metrics" VALUES('fitness/best',8.89936747519588067234e-01,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.26202425182304889261e-01,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.63716853654025165654e-02,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.192757994582888,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.66305836916824953397e-02,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.07016299528955921571e-01,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.74036260371706080762e-02,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.19419542831989278219e-01,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.4040026796191116265e-01,1797809230284,'69366dbfe8bc4d2e9a2024c3349c5292',5,0);
INSERT INTO "metrics" VALUES('fitness/best',8.89936747519588067234e-01,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.12102114769996141774e-01,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',4.63716853654025165654e-02,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.192757994582888,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',2.66305836916824953397e-02,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',2.07016299528955921571e-01,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',6.74036260371706080762e-02,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.19419542831989278219e-01,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.4040026796191116265e-01,1797809230287,'69366dbfe8bc4d2e9a2024c3349c5292',6,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809233315,'45b2907c7225447e934b4ec43d4e857b',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809233315,'45b2907c7225447e934b4ec43d4e857b',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809233315,'45b2907c7225447e934b4ec43d4e857b',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809233315,'45b2907c7225447e934b4ec43d4e857b',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809233315,'45b2907c7225447e934b4ec43d4e857b',0,0);
INSERT INTO "metrics" VALUES('comparisons',5.0,1797809234127,'45b2907c7225447e934b4ec43d4e857b',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1797809237717,'6caf08b233334447bc5bb85e78705977',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1797809237717,'6caf08b233334447bc5bb85e78705977',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1797809237717,'6caf08b233334447bc5bb85e78705977',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1797809237717,'6caf08b233334447bc5bb85e78705977',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1797809237717,'6caf08b233334447bc5bb85e78705977',0,0);
INSERT INTO "metrics" VALUES('comparisons',5.0,1797809239896,'6caf08b233334447bc5bb85e78705977',0,0);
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
INSERT INTO "params" VALUES('task','tune','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('corpus','catalan','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('analysis.f0_min','None','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('analysis.f0_max','None','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('cost','alias2011','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('cost.norm','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('cost.preselection','context','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('normalization','sigmoid','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('normalization.scale','rms','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level','cluster','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.sentences','40','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.min_instances','23','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.effort','0.25','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.warm_start','True','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.shrinkage','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.clusters','2','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('level.max_clusters','6','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('tuner','cma','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('tuner.population','32','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('tuner.generations','6','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('tuner.sigma','0.2','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective','resynthesis','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('objective.ceiling','None','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user','simulated','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.count','1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.taste','weights','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.weights','None','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.disagreement','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.cohort','0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.noise','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.tie','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.position_bias','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.fatigue','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('user.drift','0.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('evaluation','heldout','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('evaluation.seed','0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('engine','builtin','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('engine.candidates','50','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('engine.blocklist','None','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('seed','0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('threads','None','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('run_name','clusters','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "params" VALUES('task','synthesize','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('task.run','clusters','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('task.sentences','[]','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('task.count','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('task.limits','False','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('corpus','catalan','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('analysis.f0_min','None','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('analysis.f0_max','None','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('cost','alias2011','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('cost.norm','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('cost.preselection','context','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('normalization','sigmoid','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('normalization.scale','rms','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('level','corpus','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner','ga','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner.population','200','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner.generations','100','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner.tournament','2','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner.crossover','0.3','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner.mutation','0.003','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective','resynthesis','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('objective.ceiling','None','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user','simulated','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.count','1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.taste','weights','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.weights','None','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.disagreement','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.cohort','0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.noise','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.tie','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.position_bias','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.fatigue','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('user.drift','0.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('evaluation','heldout','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('evaluation.seed','0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('engine','builtin','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('engine.candidates','50','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('engine.blocklist','None','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('seed','0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('threads','None','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('run_name','spoken','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "params" VALUES('task','tune','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('corpus','catalan','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('analysis.f0_min','None','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('analysis.f0_max','None','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('cost','alias2011','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('cost.norm','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('cost.preselection','context','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('normalization','sigmoid','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('normalization.scale','rms','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('level','corpus','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner','aiga','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.comparisons','45','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.sentences','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.varying','6','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.population','16','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.omega','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.alpha','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.kappa_filter','True','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.certainty_stop','True','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.top','0.9','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.svr.enabled','True','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.svr.kernel','linear','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.svr.c','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.svr.epsilon','0.1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.svr.gamma','2','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.pbil.enabled','True','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.pbil.steps','8','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.pbil.samples','64','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('tuner.pbil.rate','0.2','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective','resynthesis','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('objective.ceiling','None','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user','simulated','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.count','2','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.taste','weights','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.weights','None','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.disagreement','0.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.cohort','0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.noise','0.05','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.tie','0.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.position_bias','0.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.fatigue','0.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('user.drift','0.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('evaluation','heldout','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('evaluation.seed','0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('engine','builtin','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('engine.candidates','50','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('engine.blocklist','None','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('seed','0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('threads','None','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('run_name','aiga','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "params" VALUES('task','tune','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('corpus','catalan','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('analysis.f0_min','None','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('analysis.f0_max','None','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('cost','alias2011','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('cost.norm','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('cost.preselection','context','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('normalization','sigmoid','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('normalization.scale','rms','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('level','corpus','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner','bayes','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.comparisons','12','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.sentences','6','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.varying','6','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.repertoire','4000','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.sensitivity','1.5','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.expects','[means, peaks, recording, anything]','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.lapse','0.02','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('tuner.tolerance','0.01','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective','resynthesis','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('objective.ceiling','None','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user','simulated','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.count','1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.taste','weights','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.weights','None','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.disagreement','0.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.cohort','0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.noise','0.5','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.tie','0.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.position_bias','0.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.fatigue','0.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('user.drift','0.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('evaluation','heldout','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('evaluation.seed','0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('engine','builtin','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('engine.candidates','50','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('engine.blocklist','None','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('seed','0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('threads','None','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('run_name','bayes','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "params" VALUES('task','fit_subcosts','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('task.a_size','8','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('task.b_size','20','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('task.carriers','30','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('corpus','catalan','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('analysis.f0_min','None','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('analysis.f0_max','None','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('cost','toda2004','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('cost.subcosts','[F0.T, Time.T, Cen.T, Env.C, Spg.C, F0.C]','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('cost.norm','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('cost.preselection','context','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('normalization','sigmoid','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('normalization.scale','rms','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('level','corpus','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner','ga','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner.population','200','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner.generations','100','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner.tournament','2','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner.crossover','0.3','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner.mutation','0.003','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective','resynthesis','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('objective.ceiling','None','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user','simulated','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.count','1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.taste','weights','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.weights','None','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.disagreement','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.cohort','0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.noise','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.tie','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.position_bias','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.fatigue','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('user.drift','0.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('evaluation','heldout','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('evaluation.seed','0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('engine','builtin','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('engine.candidates','50','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('engine.blocklist','None','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('seed','0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('threads','None','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('run_name','functions','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "params" VALUES('task','tune','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('corpus','catalan','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('analysis.f0_min','None','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('analysis.f0_max','None','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('cost','alias2011','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('cost.norm','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('cost.preselection','context','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('normalization','sigmoid','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('normalization.scale','rms','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('level','corpus','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('tuner','cma','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('tuner.population','8','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('tuner.generations','60','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('tuner.sigma','0.2','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective','resynthesis','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('objective.ceiling','None','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user','simulated','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.count','1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.taste','weights','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.weights','None','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.disagreement','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.cohort','0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.noise','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.tie','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.position_bias','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.fatigue','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('user.drift','0.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('evaluation','heldout','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('evaluation.seed','0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('engine','builtin','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('engine.candidates','50','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('engine.blocklist','None','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('seed','0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('threads','None','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('run_name','uninterrupted','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "params" VALUES('task','tune','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('corpus','catalan','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('analysis.f0_min','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('analysis.f0_max','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('cost','alias2011','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('cost.norm','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('cost.preselection','context','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('normalization','sigmoid','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('normalization.scale','rms','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('level','corpus','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('tuner','cma','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('tuner.population','8','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('tuner.generations','60','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('tuner.sigma','0.2','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective','resynthesis','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('objective.ceiling','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user','simulated','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.count','1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.taste','weights','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.weights','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.disagreement','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.cohort','0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.noise','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.tie','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.position_bias','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.fatigue','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('user.drift','0.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('evaluation','heldout','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('evaluation.seed','0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('engine','builtin','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('engine.candidates','50','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('engine.blocklist','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('seed','0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('threads','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('run_name','None','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "params" VALUES('task','tune','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('corpus','catalan','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('analysis.f0_min','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('analysis.f0_max','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('cost','alias2011','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('cost.norm','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('cost.preselection','context','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('normalization','sigmoid','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('normalization.scale','rms','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('level','corpus','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner','aiga','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.comparisons','8','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.sentences','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.varying','6','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.population','16','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.omega','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.alpha','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.kappa_filter','True','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.certainty_stop','True','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.top','0.9','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.svr.enabled','True','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.svr.kernel','linear','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.svr.c','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.svr.epsilon','0.1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.svr.gamma','2','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.pbil.enabled','True','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.pbil.steps','8','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.pbil.samples','64','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('tuner.pbil.rate','0.2','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective','resynthesis','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('objective.ceiling','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user','live','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user.count','1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user.listeners','[]','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user.host','127.0.0.1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user.port','0','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user.url','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('user.break_every','15','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('evaluation','heldout','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('evaluation.seed','0','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('engine','builtin','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('engine.candidates','50','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('engine.blocklist','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('seed','0','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('threads','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('run_name','None','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "params" VALUES('task','tune','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('corpus','catalan','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('analysis.f0_min','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('analysis.f0_max','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('cost','alias2011','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('cost.norm','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('cost.preselection','context','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('normalization','sigmoid','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('normalization.scale','rms','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('level','corpus','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner','bayes','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.comparisons','8','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.sentences','6','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.varying','6','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.repertoire','4000','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.sensitivity','1.5','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.expects','[means, peaks, recording, anything]','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.lapse','0.02','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('tuner.tolerance','0.01','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective','resynthesis','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('objective.ceiling','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user','live','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user.count','1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user.listeners','[]','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user.host','127.0.0.1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user.port','0','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user.url','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('user.break_every','15','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('evaluation','heldout','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('evaluation.seed','0','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('engine','builtin','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('engine.candidates','50','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('engine.blocklist','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('seed','0','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('threads','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('run_name','None','6caf08b233334447bc5bb85e78705977');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','6caf08b233334447bc5bb85e78705977');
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
INSERT INTO "runs" VALUES('3007112f721f45568c1c0e8123327cf5','clusters','UNKNOWN','','','unknown','FINISHED',1797809181604,1797809197135,'','active','file:///home/user/voices/runs/artifacts/3007112f721f45568c1c0e8123327cf5/artifacts',1,NULL);
INSERT INTO "runs" VALUES('0c53c9501f514091a67504ced0c61b86','spoken','UNKNOWN','','','unknown','FINISHED',1797809199533,1797809200934,'','active','file:///home/user/voices/runs/artifacts/0c53c9501f514091a67504ced0c61b86/artifacts',1,NULL);
INSERT INTO "runs" VALUES('d9ced349aea74708a4fd5b8de1690b81','aiga','UNKNOWN','','','unknown','FINISHED',1797809203459,1797809206973,'','active','file:///home/user/voices/runs/artifacts/d9ced349aea74708a4fd5b8de1690b81/artifacts',1,NULL);
INSERT INTO "runs" VALUES('537c3e9173924b35b7eceeb086754cbb','bayes','UNKNOWN','','','unknown','FINISHED',1797809209045,1797809214757,'','active','file:///home/user/voices/runs/artifacts/537c3e9173924b35b7eceeb086754cbb/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2c373b8832504761a7a55ed7f0fac96b','functions','UNKNOWN','','','unknown','FINISHED',1797809217401,1797809222272,'','active','file:///home/user/voices/runs/artifacts/2c373b8832504761a7a55ed7f0fac96b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('f075a591b11149f6a6e799cec3d0755d','uninterrupted','UNKNOWN','','','unknown','FINISHED',1797809224829,1797809226943,'','active','file:///home/user/voices/runs/artifacts/f075a591b11149f6a6e799cec3d0755d/artifacts',1,NULL);
INSERT INTO "runs" VALUES('69366dbfe8bc4d2e9a2024c3349c5292','cma catalan tuner.population=8 tuner.generations=60 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluat','UNKNOWN','','','unknown','KILLED',1797809228974,1797809230322,'','active','file:///home/user/voices/runs/artifacts/69366dbfe8bc4d2e9a2024c3349c5292/artifacts',1,NULL);
INSERT INTO "runs" VALUES('45b2907c7225447e934b4ec43d4e857b','aiga catalan user=live tuner.comparisons=8 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio','UNKNOWN','','','unknown','KILLED',1797809232528,1797809234160,'','active','file:///home/user/voices/runs/artifacts/45b2907c7225447e934b4ec43d4e857b/artifacts',1,NULL);
INSERT INTO "runs" VALUES('6caf08b233334447bc5bb85e78705977','bayes catalan user=live tuner.comparisons=8 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audi','UNKNOWN','','','unknown','KILLED',1797809236886,1797809239932,'','active','file:///home/user/voices/runs/artifacts/6caf08b233334447bc5bb85e78705977/artifacts',1,NULL);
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
INSERT INTO "tags" VALUES('mlflow.runName','clusters','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/numba','0.68.1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/deap','1.4.4','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('version/python','3.11.7','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('folder','/home/user/voices/clusters','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','3007112f721f45568c1c0e8123327cf5');
INSERT INTO "tags" VALUES('mlflow.runName','spoken','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/numba','0.68.1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/deap','1.4.4','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('version/python','3.11.7','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('folder','/home/user/voices/spoken','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','0c53c9501f514091a67504ced0c61b86');
INSERT INTO "tags" VALUES('mlflow.runName','aiga','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/numba','0.68.1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/deap','1.4.4','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('version/python','3.11.7','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('folder','/home/user/voices/aiga','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('listeners','simulated','d9ced349aea74708a4fd5b8de1690b81');
INSERT INTO "tags" VALUES('mlflow.runName','bayes','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/numba','0.68.1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/deap','1.4.4','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('version/python','3.11.7','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('folder','/home/user/voices/bayes','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('listeners','simulated','537c3e9173924b35b7eceeb086754cbb');
INSERT INTO "tags" VALUES('mlflow.runName','functions','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/numba','0.68.1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/deap','1.4.4','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('version/python','3.11.7','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('folder','/home/user/voices/functions','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('functions','functions.json','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('listeners','simulated','2c373b8832504761a7a55ed7f0fac96b');
INSERT INTO "tags" VALUES('mlflow.runName','uninterrupted','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/numba','0.68.1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/deap','1.4.4','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('version/python','3.11.7','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('folder','/home/user/voices/uninterrupted','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','f075a591b11149f6a6e799cec3d0755d');
INSERT INTO "tags" VALUES('mlflow.runName','cma catalan tuner.population=8 tuner.generations=60 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluat','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/numba','0.68.1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/deap','1.4.4','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('version/python','3.11.7','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('folder','/home/user/voices/interrupted','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','69366dbfe8bc4d2e9a2024c3349c5292');
INSERT INTO "tags" VALUES('mlflow.runName','aiga catalan user=live tuner.comparisons=8 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/numba','0.68.1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/deap','1.4.4','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('version/python','3.11.7','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('folder','/home/user/voices/aiga_live','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('listeners','live','45b2907c7225447e934b4ec43d4e857b');
INSERT INTO "tags" VALUES('mlflow.runName','bayes catalan user=live tuner.comparisons=8 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audi','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/ustune','0.1.0','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/numba','0.68.1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/deap','1.4.4','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('version/python','3.11.7','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('folder','/home/user/voices/bayes_live','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','6caf08b233334447bc5bb85e78705977');
INSERT INTO "tags" VALUES('listeners','live','6caf08b233334447bc5bb85e78705977');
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
CREATE INDEX index_inputs_input_uuid ON inputs (input_uuid);
CREATE INDEX index_inputs_destination_type_destination_id_source_type ON inputs (destination_type, destination_id, source_type);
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
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX idx_webhooks_name ON webhooks (name);
CREATE INDEX idx_webhooks_status ON webhooks (status);
CREATE TRIGGER prevent_secrets_aad_mutation
BEFORE UPDATE ON secrets
FOR EACH ROW
WHEN OLD.secret_id != NEW.secret_id OR OLD.secret_name != NEW.secret_name
BEGIN
    SELECT RAISE(ABORT, 'secret_id and secret_name are immutable (used as AAD in encryption)');
END;
CREATE INDEX index_model_definitions_provider ON model_definitions (provider);
CREATE INDEX index_model_definitions_secret_id ON model_definitions (secret_id);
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
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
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
