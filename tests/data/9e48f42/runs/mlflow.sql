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
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ustune','{"name": "Results", "createdAt": 0, "state": "{\"searchFilter\": \"params.task != ''sweep'' and params.task != ''inspect'' and params.task != ''synthesize'' and params.task != ''compare'' and params.task != ''export'' and params.task != ''align'' and params.task != ''listen'' and params.task != ''ratings''\", \"orderByKey\": \"tags.`result`\", \"orderByAsc\": true, \"selectedColumns\": [\"attributes.`Run Name`\", \"tags.`result`\", \"metrics.`heldout/vs_untuned`\", \"metrics.`heldout/objective`\", \"metrics.`heldout/mos`\", \"metrics.`heldout/regret`\", \"params.`tuner`\", \"params.`corpus`\", \"params.`normalization`\", \"params.`seed`\"], \"columnOrder\": [\"attributes.`Run Name`\", \"tags.`result`\", \"metrics.`heldout/vs_untuned`\", \"metrics.`heldout/objective`\", \"metrics.`heldout/mos`\", \"metrics.`heldout/regret`\", \"params.`tuner`\", \"params.`corpus`\", \"params.`normalization`\", \"params.`seed`\"], \"columnWidths\": {\"attributes.`Run Name`\": 200, \"tags.`result`\": 390, \"metrics.`heldout/vs_untuned`\": 150, \"metrics.`heldout/objective`\": 150, \"metrics.`heldout/mos`\": 150, \"metrics.`heldout/regret`\": 150, \"params.`tuner`\": 110, \"params.`corpus`\": 110, \"params.`normalization`\": 110, \"params.`seed`\": 110}, \"compareRunCharts\": [{\"uuid\": \"heldout/vs_untuned\", \"metricSectionId\": \"heldout/vs_untuned\", \"type\": \"BAR\", \"metricKey\": \"heldout/vs_untuned\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"heldout/vs_untuned_low\", \"metricSectionId\": \"heldout/vs_untuned_low\", \"type\": \"BAR\", \"metricKey\": \"heldout/vs_untuned_low\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"heldout/vs_untuned_high\", \"metricSectionId\": \"heldout/vs_untuned_low\", \"type\": \"BAR\", \"metricKey\": \"heldout/vs_untuned_high\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"heldout/mos_vs_untuned\", \"metricSectionId\": \"heldout/mos_vs_untuned\", \"type\": \"BAR\", \"metricKey\": \"heldout/mos_vs_untuned\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"heldout/mos_vs_untuned_low\", \"metricSectionId\": \"heldout/mos_vs_untuned_low\", \"type\": \"BAR\", \"metricKey\": \"heldout/mos_vs_untuned_low\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"heldout/mos_vs_untuned_high\", \"metricSectionId\": \"heldout/mos_vs_untuned_low\", \"type\": \"BAR\", \"metricKey\": \"heldout/mos_vs_untuned_high\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"heldout/regret\", \"metricSectionId\": \"heldout/regret\", \"type\": \"BAR\", \"metricKey\": \"heldout/regret\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"baseline/regret\", \"metricSectionId\": \"heldout/regret\", \"type\": \"BAR\", \"metricKey\": \"baseline/regret\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Adj.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Adj.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Dur.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Dur.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/DurL.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/DurL.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/DurR.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/DurR.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Ene.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Ene.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Ene.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Ene.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Lft.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Lft.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Mel.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Mel.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Pit.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Pit.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Pit.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Pit.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Rgt.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Rgt.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Stp.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Stp.C\", \"deleted\": false, \"isGenerated\": false}], \"compareRunSections\": [{\"uuid\": \"heldout/vs_untuned\", \"name\": \"Held-out error over untuned: under 1 is better\", \"display\": true, \"isReordered\": true, \"columns\": 1, \"cardHeight\": 320}, {\"uuid\": \"heldout/vs_untuned_low\", \"name\": \"heldout/vs_untuned: its 95% interval\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}, {\"uuid\": \"heldout/mos_vs_untuned\", \"name\": \"Gain in predicted MOS over untuned\", \"display\": true, \"isReordered\": true, \"columns\": 1, \"cardHeight\": 320}, {\"uuid\": \"heldout/mos_vs_untuned_low\", \"name\": \"heldout/mos_vs_untuned: its 95% interval\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}, {\"uuid\": \"heldout/regret\", \"name\": \"By ear: regret, tuned and untuned (0 is best)\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}, {\"uuid\": \"weight/Adj.T\", \"name\": \"Weights\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}], \"isAccordionReordered\": true, \"chartsSearchFilter\": \"^(heldout|untuned|baseline|weight)/\"}"}',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ustune-fitness','{"name": "Fitness curves", "createdAt": -1, "state": "{\"searchFilter\": \"tags.curves LIKE ''%fitness%''\", \"orderByKey\": \"tags.`result`\", \"orderByAsc\": true, \"selectedColumns\": [\"attributes.`Run Name`\", \"tags.`result`\", \"metrics.`heldout/vs_untuned`\", \"metrics.`heldout/objective`\", \"metrics.`heldout/mos`\", \"metrics.`heldout/regret`\", \"params.`tuner`\", \"params.`corpus`\", \"params.`normalization`\", \"params.`seed`\"], \"columnOrder\": [\"attributes.`Run Name`\", \"tags.`result`\", \"metrics.`heldout/vs_untuned`\", \"metrics.`heldout/objective`\", \"metrics.`heldout/mos`\", \"metrics.`heldout/regret`\", \"params.`tuner`\", \"params.`corpus`\", \"params.`normalization`\", \"params.`seed`\"], \"columnWidths\": {\"attributes.`Run Name`\": 200, \"tags.`result`\": 390, \"metrics.`heldout/vs_untuned`\": 150, \"metrics.`heldout/objective`\": 150, \"metrics.`heldout/mos`\": 150, \"metrics.`heldout/regret`\": 150, \"params.`tuner`\": 110, \"params.`corpus`\": 110, \"params.`normalization`\": 110, \"params.`seed`\": 110}, \"compareRunCharts\": [{\"uuid\": \"fitness/best\", \"metricSectionId\": \"fitness/best\", \"type\": \"LINE\", \"metricKey\": \"fitness/best\", \"deleted\": false, \"isGenerated\": false, \"xAxisKey\": \"step\", \"scaleType\": \"linear\", \"lineSmoothness\": 0}, {\"uuid\": \"fitness/mean\", \"metricSectionId\": \"fitness/best\", \"type\": \"LINE\", \"metricKey\": \"fitness/mean\", \"deleted\": false, \"isGenerated\": false, \"xAxisKey\": \"step\", \"scaleType\": \"linear\", \"lineSmoothness\": 0}, {\"uuid\": \"weight/Adj.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Adj.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Dur.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Dur.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/DurL.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/DurL.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/DurR.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/DurR.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Ene.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Ene.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Ene.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Ene.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Lft.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Lft.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Mel.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Mel.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Pit.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Pit.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Pit.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Pit.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Rgt.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Rgt.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Stp.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Stp.C\", \"deleted\": false, \"isGenerated\": false}], \"compareRunSections\": [{\"uuid\": \"fitness/best\", \"name\": \"By generation: lower is better\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 400}, {\"uuid\": \"weight/Adj.T\", \"name\": \"Weights\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}], \"isAccordionReordered\": true}"}',1);
INSERT INTO "experiment_tags" VALUES('mlflow.sharedViewState.ustune-by-ear','{"name": "\u03ba and regret", "createdAt": -2, "state": "{\"searchFilter\": \"tags.curves LIKE ''%kappa%''\", \"orderByKey\": \"tags.`result`\", \"orderByAsc\": true, \"selectedColumns\": [\"attributes.`Run Name`\", \"tags.`result`\", \"metrics.`heldout/vs_untuned`\", \"metrics.`heldout/objective`\", \"metrics.`heldout/mos`\", \"metrics.`heldout/regret`\", \"params.`tuner`\", \"params.`corpus`\", \"params.`normalization`\", \"params.`seed`\"], \"columnOrder\": [\"attributes.`Run Name`\", \"tags.`result`\", \"metrics.`heldout/vs_untuned`\", \"metrics.`heldout/objective`\", \"metrics.`heldout/mos`\", \"metrics.`heldout/regret`\", \"params.`tuner`\", \"params.`corpus`\", \"params.`normalization`\", \"params.`seed`\"], \"columnWidths\": {\"attributes.`Run Name`\": 200, \"tags.`result`\": 390, \"metrics.`heldout/vs_untuned`\": 150, \"metrics.`heldout/objective`\": 150, \"metrics.`heldout/mos`\": 150, \"metrics.`heldout/regret`\": 150, \"params.`tuner`\": 110, \"params.`corpus`\": 110, \"params.`normalization`\": 110, \"params.`seed`\": 110}, \"compareRunCharts\": [{\"uuid\": \"kappa\", \"metricSectionId\": \"kappa\", \"type\": \"LINE\", \"metricKey\": \"kappa\", \"deleted\": false, \"isGenerated\": false, \"xAxisKey\": \"step\", \"scaleType\": \"linear\", \"lineSmoothness\": 0}, {\"uuid\": \"regret\", \"metricSectionId\": \"kappa\", \"type\": \"LINE\", \"metricKey\": \"regret\", \"deleted\": false, \"isGenerated\": false, \"xAxisKey\": \"step\", \"scaleType\": \"linear\", \"lineSmoothness\": 0}, {\"uuid\": \"heldout/regret\", \"metricSectionId\": \"heldout/regret\", \"type\": \"BAR\", \"metricKey\": \"heldout/regret\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"baseline/regret\", \"metricSectionId\": \"heldout/regret\", \"type\": \"BAR\", \"metricKey\": \"baseline/regret\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Adj.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Adj.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Dur.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Dur.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/DurL.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/DurL.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/DurR.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/DurR.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Ene.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Ene.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Ene.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Ene.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Lft.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Lft.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Mel.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Mel.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Pit.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Pit.C\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Pit.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Pit.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Rgt.T\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Rgt.T\", \"deleted\": false, \"isGenerated\": false}, {\"uuid\": \"weight/Stp.C\", \"metricSectionId\": \"weight/Adj.T\", \"type\": \"BAR\", \"metricKey\": \"weight/Stp.C\", \"deleted\": false, \"isGenerated\": false}], \"compareRunSections\": [{\"uuid\": \"kappa\", \"name\": \"By answer: \\u03ba (1 is best) and regret (0 is best)\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 400}, {\"uuid\": \"heldout/regret\", \"name\": \"By ear: regret, tuned and untuned (0 is best)\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}, {\"uuid\": \"weight/Adj.T\", \"name\": \"Weights\", \"display\": true, \"isReordered\": true, \"columns\": 2, \"cardHeight\": 320}], \"isAccordionReordered\": true}"}',1);
INSERT INTO "experiment_tags" VALUES('mlflow.note.content','<!-- ustune rewrites from here -->

<div itemtype="ustune"><b>Tuned automatically: no clear winner. swept tuner=equal leads swept tuner=mlr by 0.150 in held-out error, which may be chance (p = 0.469).</b><br>From the latest comparison: swept, 2026-12-31 11:28 (<a href="#/experiments/1/runs/a3170d1981324b6f8b4c8bdb189b91ab/artifacts/report.html?workflowType=machine_learning">report</a>). Charts: <a href="#/experiments/1/runs?workflowType=machine_learning&amp;viewStateShareKey=ustune&amp;compareRunsMode=CHART">Results</a> · <a href="#/experiments/1/runs?workflowType=machine_learning&amp;viewStateShareKey=ustune-fitness&amp;compareRunsMode=CHART">Fitness curves</a> · <a href="#/experiments/1/runs?workflowType=machine_learning&amp;viewStateShareKey=ustune-by-ear&amp;compareRunsMode=CHART">κ and regret</a></div>

<!-- to here -->',1);
INSERT INTO "experiment_tags" VALUES('ustune.overview','1',1);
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
INSERT INTO "experiments" VALUES(0,'Default','/home/user/voices/mlruns/0','active',1798716462689,1798716462689,'default');
INSERT INTO "experiments" VALUES(1,'ustune','file:///home/user/voices/runs/artifacts','active',1798716462751,1798716462751,'default');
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
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798716461451,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798716461451,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798716461451,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716461451,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716461451,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('fitness/mean',9.74456969215833801456e-01,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468274,29,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',1.90156869112020968093e-02,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',6.69141815586049570896e-02,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-8.74617138303848164204e-03,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',2.37977616445625081431e-02,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-3.88946837857955807216e-02,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',9.27195072602100545111e-02,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.54010154539438726128e-01,1798716468843,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798716468877,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1798716468877,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798716468877,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned',9.44961202630535512803e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_low',8.63416026510715362007e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_high',1.02650637875035566359e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/objective',9.44961202630535290758e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',8.63416026510715250985e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.02650637875035566359e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.24737020904972295554e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.7248385268197952768e+02,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.98029544254377309897e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',3.84365285421761200268e+01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.64092677402298936506e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',7.90257928485338267954e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',2.62436607700020685385e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('heldout/joins',6.0727489569401338354e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716468932,0,0,'498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',12.0,1798716470526,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('corpus/phones',329.0,1798716470526,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('corpus/units',315.0,1798716470526,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716470526,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798716470526,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('mlr/r_squared',0.642105538088805,1798716472098,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('mlr/pairs',375.0,1798716472098,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('fitness/best',1.12258591145487685025e+00,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('fitness/mean',1.12258591145487685025e+00,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Dur.T',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',1.10965620339931823196e-02,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',4.85210496847492296634e-03,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Adj.T',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Lft.T',5.17336817692347628039e-02,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Rgt.T',5.80693385940816778068e-02,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Stp.C',6.58478693225223940532e-03,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/Voi.C',3.66896510284232674203e-02,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/VowCut.C',1.38365643879815369832e-01,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/VowEne.C',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/VowEuc.C',1.37931096041439715804e-01,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/VowPit.C',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/SonCut.C',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/SonEne.C',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/SonEuc.C',2.66662737069071398288e-01,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/SonPit.C',0.00615274173619695,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/ObsCut.C',1.21396423566024258544e-01,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/ObsEne.C',3.78834058352318242286e-05,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/ObsEuc.C',1.60427348975157119115e-01,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('weight/ObsPit.C',0.0,1798716474322,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Dur.T',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',9.08057685944318598858e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',2.46717020528637726028e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Adj.T',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Lft.T',-1.09979876448046322984e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Rgt.T',7.46529417738091890383e-03,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Stp.C',4.08970622004708253549e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/Voi.C',1.74829916735589133147e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/VowCut.C',6.10441542545324955515e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/VowEne.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/VowEuc.C',3.15958980272010303558e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/VowPit.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/SonCut.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/SonEne.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/SonEuc.C',4.64157775518811294146e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/SonPit.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/ObsCut.C',3.92665541649848265359e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/ObsEne.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/ObsEuc.C',3.21072260910562068403e-02,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('importance/ObsPit.C',0.0,1798716474821,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798716474854,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',46.0,1798716474854,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798716474854,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned',1.07825275683869037379e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_low',1.98311963883520236961e-01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_high',1.95819354979386051063e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/objective',1.276614303083681623e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',-8.00575054401781560642e-01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',3.35380366056914480665e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',3.89015514628695413534e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',4.04823968281775250924e+02,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',1.14559038684724718844e+01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',1.59109937263257563699e+02,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',3.9894694775342940396e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',3.29801682233810433686e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',4.1997479128883226096e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('heldout/joins',0.7,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/mcd_db',3.95341160552812365125e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/f0_rmse_cents',3.25131052187110526565e+02,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/duration_rmse_ms',1.12976459175136234591e+01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/join_f0_cents',1.16012527619949509013e+02,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/join_mcd_db',5.1367212186257038553e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/join_energy_db',2.56347479025522861917e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/energy_rmse_db',3.2109957456404139009e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('untuned/joins',7.70833333333333259318e-01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',3.92050183242272609618e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',2.72087779486420743078e+02,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',9.72565396072684507089e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',9.17002301897321387986e+01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',4.02995627603711081832e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',2.87878857772199125975e+00,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',3.8397279618741,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('baseline/joins',5.71524966261808375911e-01,1798716474876,0,0,'74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',12.0,1798716476256,0,0,'9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "latest_metrics" VALUES('corpus/phones',329.0,1798716476256,0,0,'9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "latest_metrics" VALUES('corpus/units',315.0,1798716476256,0,0,'9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716476256,0,0,'9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798716476256,0,0,'9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "latest_metrics" VALUES('frontend/phone_agreement',9.676450252199971791e-01,1798716480171,0,0,'9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798716484883,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798716484883,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798716484883,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716484883,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716484883,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798716484894,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798716484894,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798716484894,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716484894,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716484894,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('fitness/best',1.0,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('fitness/mean',1.0,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',1.42857142857142849212e-01,1798716484913,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',1.85842855230829891166e-02,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',2.97623029683869166905e-02,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-7.30688122133036632721e-02,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',4.86943541816486358264e-02,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-2.14228541592031279661e-02,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',0.0732351466061095,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.13089760741275302535e-01,1798716485082,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798716485083,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1798716485083,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798716485083,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned',1.0,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_low',1.0,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_high',1.0,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/objective',9.99999999999999888977e-01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',1.0,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.0,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.25307437670710042354e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.61607157945365344179e+02,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.20537929179038538762e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',5.5166423807767309027e+01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.9175309481001965306e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',1.07720531176003975204e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',1.84413568058616572642e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('heldout/joins',6.89809426022661154043e-01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716485088,0,0,'9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "latest_metrics" VALUES('mlr/r_squared',6.04965326732165742384e-01,1798716485397,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('mlr/pairs',54711.0,1798716485397,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('fitness/best',1.16119267207532028685e+00,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('fitness/mean',1.16119267207532028685e+00,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',1.74727255255871447015e-02,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',0.0,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',1.50577162320256387889e-02,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',5.56148280393727115211e-02,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',0.0,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',0.851452065976224,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',6.04026642267905256034e-02,1798716485402,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',1.61362413868826673479e-02,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',0.0,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-2.05960098906333858095e-03,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',0.0746584763032275,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',0.0,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',-1.37531745829752687082e-02,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',6.60536213460234250538e-02,1798716485522,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798716485523,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1798716485523,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798716485523,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned',1.15024011846383866775e+00,1798716485527,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_low',9.67342845597031764093e-01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_high',1.33313739133064546038e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/objective',1.15024011846383866775e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',0.967342845597032,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.33313739133064590447e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.1243127542437134636e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.86357995867062044229e+02,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',1.20765864095674402278e+01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',7.78263783282714740599e+01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.089901252882305549e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',1.68924659781754660237e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',3.31625996250907695284e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('heldout/joins',5.286462670653847562e-01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716485528,0,0,'e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "latest_metrics" VALUES('sweep/finished',2.0,1798716485805,0,0,'a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "latest_metrics" VALUES('sweep/failed',0.0,1798716485805,0,0,'a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798716489291,0,0,'635e5062dd2f4735a7d676d276571993');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798716489291,0,0,'635e5062dd2f4735a7d676d276571993');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798716489291,0,0,'635e5062dd2f4735a7d676d276571993');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716489291,0,0,'635e5062dd2f4735a7d676d276571993');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716489291,0,0,'635e5062dd2f4735a7d676d276571993');
INSERT INTO "latest_metrics" VALUES('comparisons',6.0,1798716491336,0,0,'635e5062dd2f4735a7d676d276571993');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798716496122,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798716496122,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798716496122,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716496122,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716496122,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('fitness/mean',1.01988986493648114972e+00,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716496200,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716496201,2,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/DurL.T',1.90156869112020968093e-02,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/DurR.T',6.69141815586049570896e-02,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/Ene.T',-8.74617138303848164204e-03,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/Pit.T',2.37977616445625081431e-02,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/Ene.C',-3.88946837857955807216e-02,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/Mel.C',9.27195072602100545111e-02,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('importance/Pit.C',1.54010154539438726128e-01,1798716496611,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('backoff/diphone',0.0,1798716496612,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('backoff/half_phone',2.0,1798716496612,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('backoff/similar_phone',0.0,1798716496612,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned',9.44961202630535512803e-01,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_low',8.63416026510715362007e-01,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/vs_untuned_high',1.02650637875035566359e+00,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/objective',9.44961202630535290758e-01,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/objective_low',8.63416026510715250985e-01,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/objective_high',1.02650637875035566359e+00,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/mcd_db',2.24737020904972295554e+00,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/f0_rmse_cents',1.7248385268197952768e+02,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/duration_rmse_ms',7.98029544254377309897e+00,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/join_f0_cents',3.84365285421761200268e+01,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/join_mcd_db',1.64092677402298936506e+00,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/join_energy_db',7.90257928485338267954e-01,1798716496619,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/energy_rmse_db',2.62436607700020685385e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('heldout/joins',6.0727489569401338354e-01,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716496620,0,0,'dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "latest_metrics" VALUES('corpus/utterances',511.0,1798716497159,0,0,'5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "latest_metrics" VALUES('corpus/phones',18677.0,1798716497159,0,0,'5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "latest_metrics" VALUES('corpus/units',18094.0,1798716497159,0,0,'5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "latest_metrics" VALUES('corpus/skipped',0.0,1798716497159,0,0,'5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "latest_metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716497159,0,0,'5a539fb361a34f0b9a8081fc3dd0551d');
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
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798716461451,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798716461451,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798716461451,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716461451,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716461451,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.74964042002855135748e-01,1798716468216,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.06695441690769454723e+00,1798716468216,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.81234458405466951347e-02,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.51752270596525629109e-01,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.46449302673414410991e-01,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.3925244281665324908e-01,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',8.68204896219915284172e-02,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.25653687372180944414e-01,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.21948361078687511627e-01,1798716468225,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.74964042002855135748e-01,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.04931229141555526496e+00,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.81234458405466951347e-02,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.51752270596525629109e-01,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.46449302673414410991e-01,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.3925244281665324908e-01,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',8.68204896219915284172e-02,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.25653687372180944414e-01,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.21948361078687511627e-01,1798716468250,'498513dfe64b4dc78ae7597ce8f08c63',1,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.01988986493648114972e+00,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',2,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.01054411081414885487e+00,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',3,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00392889412866148646e+00,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468252,'498513dfe64b4dc78ae7597ce8f08c63',4,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00410501610099123226e+00,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468254,'498513dfe64b4dc78ae7597ce8f08c63',5,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.00202038946085236759e+00,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468256,'498513dfe64b4dc78ae7597ce8f08c63',6,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.99145401529073717838e-01,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468258,'498513dfe64b4dc78ae7597ce8f08c63',7,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.97396390267692667386e-01,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468259,'498513dfe64b4dc78ae7597ce8f08c63',8,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.96553664057311494595e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',9,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.90437859181131252661e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',10,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.84582042740360763311e-01,1798716468261,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',11,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.81173150471997934651e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468262,'498513dfe64b4dc78ae7597ce8f08c63',12,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.79391048093675942176e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',13,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78182699851202541729e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468263,'498513dfe64b4dc78ae7597ce8f08c63',14,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78102297632441719521e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',15,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78182699851202541729e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',16,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78182699851202541729e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468265,'498513dfe64b4dc78ae7597ce8f08c63',17,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78011430676117732296e-01,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468266,'498513dfe64b4dc78ae7597ce8f08c63',18,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.78989863698056517193e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',19,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.7766889232594811343e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468267,'498513dfe64b4dc78ae7597ce8f08c63',20,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.77155084800693685131e-01,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468268,'498513dfe64b4dc78ae7597ce8f08c63',21,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.76739539694166380989e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',22,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.75613662224930622279e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',23,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('fitness/mean',0.975271123874761,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468269,'498513dfe64b4dc78ae7597ce8f08c63',24,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74955977388622607726e-01,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468271,'498513dfe64b4dc78ae7597ce8f08c63',25,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74941993530267225764e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',26,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74757316349506575114e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468272,'498513dfe64b4dc78ae7597ce8f08c63',27,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74682229566088409455e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',28,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('fitness/mean',9.74456969215833801456e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716468274,'498513dfe64b4dc78ae7597ce8f08c63',29,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',1.90156869112020968093e-02,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',6.69141815586049570896e-02,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-8.74617138303848164204e-03,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',2.37977616445625081431e-02,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-3.88946837857955807216e-02,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',9.27195072602100545111e-02,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.54010154539438726128e-01,1798716468843,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798716468877,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1798716468877,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798716468877,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned',9.44961202630535512803e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_low',8.63416026510715362007e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_high',1.02650637875035566359e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',9.44961202630535290758e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',8.63416026510715250985e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.02650637875035566359e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.24737020904972295554e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.7248385268197952768e+02,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.98029544254377309897e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',3.84365285421761200268e+01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.64092677402298936506e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',7.90257928485338267954e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',2.62436607700020685385e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',6.0727489569401338354e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716468932,'498513dfe64b4dc78ae7597ce8f08c63',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',12.0,1798716470526,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',329.0,1798716470526,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('corpus/units',315.0,1798716470526,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716470526,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798716470526,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('mlr/r_squared',0.642105538088805,1798716472098,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('mlr/pairs',375.0,1798716472098,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('fitness/best',1.12258591145487685025e+00,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.12258591145487685025e+00,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Dur.T',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.10965620339931823196e-02,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',4.85210496847492296634e-03,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Adj.T',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Lft.T',5.17336817692347628039e-02,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Rgt.T',5.80693385940816778068e-02,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Stp.C',6.58478693225223940532e-03,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/Voi.C',3.66896510284232674203e-02,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/VowCut.C',1.38365643879815369832e-01,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/VowEne.C',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/VowEuc.C',1.37931096041439715804e-01,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/VowPit.C',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/SonCut.C',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/SonEne.C',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/SonEuc.C',2.66662737069071398288e-01,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/SonPit.C',0.00615274173619695,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/ObsCut.C',1.21396423566024258544e-01,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/ObsEne.C',3.78834058352318242286e-05,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/ObsEuc.C',1.60427348975157119115e-01,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('weight/ObsPit.C',0.0,1798716474322,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Dur.T',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',9.08057685944318598858e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',2.46717020528637726028e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Adj.T',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Lft.T',-1.09979876448046322984e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Rgt.T',7.46529417738091890383e-03,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Stp.C',4.08970622004708253549e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/Voi.C',1.74829916735589133147e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/VowCut.C',6.10441542545324955515e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/VowEne.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/VowEuc.C',3.15958980272010303558e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/VowPit.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/SonCut.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/SonEne.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/SonEuc.C',4.64157775518811294146e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/SonPit.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/ObsCut.C',3.92665541649848265359e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/ObsEne.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/ObsEuc.C',3.21072260910562068403e-02,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('importance/ObsPit.C',0.0,1798716474821,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798716474854,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',46.0,1798716474854,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798716474854,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned',1.07825275683869037379e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_low',1.98311963883520236961e-01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_high',1.95819354979386051063e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',1.276614303083681623e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',-8.00575054401781560642e-01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',3.35380366056914480665e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',3.89015514628695413534e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',4.04823968281775250924e+02,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',1.14559038684724718844e+01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',1.59109937263257563699e+02,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',3.9894694775342940396e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',3.29801682233810433686e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',4.1997479128883226096e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',0.7,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/mcd_db',3.95341160552812365125e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/f0_rmse_cents',3.25131052187110526565e+02,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/duration_rmse_ms',1.12976459175136234591e+01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/join_f0_cents',1.16012527619949509013e+02,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/join_mcd_db',5.1367212186257038553e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/join_energy_db',2.56347479025522861917e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/energy_rmse_db',3.2109957456404139009e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('untuned/joins',7.70833333333333259318e-01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',3.92050183242272609618e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',2.72087779486420743078e+02,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',9.72565396072684507089e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',9.17002301897321387986e+01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',4.02995627603711081832e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',2.87878857772199125975e+00,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',3.8397279618741,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',5.71524966261808375911e-01,1798716474876,'74a3a723fa804b8eb38b2885acd16965',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',12.0,1798716476256,'9655fb1141ca4e538ccbda7506e73be1',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',329.0,1798716476256,'9655fb1141ca4e538ccbda7506e73be1',0,0);
INSERT INTO "metrics" VALUES('corpus/units',315.0,1798716476256,'9655fb1141ca4e538ccbda7506e73be1',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716476256,'9655fb1141ca4e538ccbda7506e73be1',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',4.62749999999999939159e-01,1798716476256,'9655fb1141ca4e538ccbda7506e73be1',0,0);
INSERT INTO "metrics" VALUES('frontend/phone_agreement',9.676450252199971791e-01,1798716480171,'9655fb1141ca4e538ccbda7506e73be1',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798716484883,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798716484883,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798716484883,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716484883,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716484883,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798716484894,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798716484894,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798716484894,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716484894,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716484894,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('fitness/best',1.0,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.0,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',1.42857142857142849212e-01,1798716484913,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',1.85842855230829891166e-02,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',2.97623029683869166905e-02,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-7.30688122133036632721e-02,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',4.86943541816486358264e-02,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-2.14228541592031279661e-02,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',0.0732351466061095,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.13089760741275302535e-01,1798716485082,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798716485083,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1798716485083,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798716485083,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned',1.0,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_low',1.0,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_high',1.0,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',9.99999999999999888977e-01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',1.0,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.0,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.25307437670710042354e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.61607157945365344179e+02,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.20537929179038538762e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',5.5166423807767309027e+01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.9175309481001965306e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',1.07720531176003975204e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',1.84413568058616572642e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',6.89809426022661154043e-01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716485088,'9c3adc4de2064afa8c6989ab4f2cf0f2',0,0);
INSERT INTO "metrics" VALUES('mlr/r_squared',6.04965326732165742384e-01,1798716485397,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('mlr/pairs',54711.0,1798716485397,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('fitness/best',1.16119267207532028685e+00,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.16119267207532028685e+00,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',1.74727255255871447015e-02,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',0.0,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.50577162320256387889e-02,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',5.56148280393727115211e-02,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',0.0,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',0.851452065976224,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',6.04026642267905256034e-02,1798716485402,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',1.61362413868826673479e-02,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',0.0,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-2.05960098906333858095e-03,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',0.0746584763032275,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',0.0,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',-1.37531745829752687082e-02,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',6.60536213460234250538e-02,1798716485522,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798716485523,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1798716485523,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798716485523,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned',1.15024011846383866775e+00,1798716485527,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_low',9.67342845597031764093e-01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_high',1.33313739133064546038e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',1.15024011846383866775e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',0.967342845597032,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.33313739133064590447e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.1243127542437134636e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.86357995867062044229e+02,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',1.20765864095674402278e+01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',7.78263783282714740599e+01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.089901252882305549e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',1.68924659781754660237e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',3.31625996250907695284e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',5.286462670653847562e-01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716485528,'e8bb1580ae444d40a6fde493e7e4b5c3',0,0);
INSERT INTO "metrics" VALUES('sweep/finished',2.0,1798716485805,'a3170d1981324b6f8b4c8bdb189b91ab',0,0);
INSERT INTO "metrics" VALUES('sweep/failed',0.0,1798716485805,'a3170d1981324b6f8b4c8bdb189b91ab',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798716489291,'635e5062dd2f4735a7d676d276571993',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798716489291,'635e5062dd2f4735a7d676d276571993',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798716489291,'635e5062dd2f4735a7d676d276571993',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716489291,'635e5062dd2f4735a7d676d276571993',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716489291,'635e5062dd2f4735a7d676d276571993',0,0);
INSERT INTO "metrics" VALUES('comparisons',6.0,1798716491336,'635e5062dd2f4735a7d676d276571993',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798716496122,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798716496122,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798716496122,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716496122,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716496122,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.74964042002855135748e-01,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.06695441690769454723e+00,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.81234458405466951347e-02,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.51752270596525629109e-01,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.46449302673414410991e-01,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.3925244281665324908e-01,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',8.68204896219915284172e-02,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.25653687372180944414e-01,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.21948361078687511627e-01,1798716496161,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('fitness/best',9.74964042002855135748e-01,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.04931229141555526496e+00,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',2.81234458405466951347e-02,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.51752270596525629109e-01,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',1.46449302673414410991e-01,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',1.3925244281665324908e-01,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',8.68204896219915284172e-02,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',2.25653687372180944414e-01,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.21948361078687511627e-01,1798716496196,'dd96c98aa5d845aa93c9b8b3dae387e6',1,0);
INSERT INTO "metrics" VALUES('fitness/best',9.52389721748291728786e-01,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('fitness/mean',1.01988986493648114972e+00,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/DurL.T',9.82123993727720828728e-02,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/DurR.T',1.53799535298175277242e-01,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.T',3.94299334711454493862e-02,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.T',9.12760581003536214383e-02,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/Ene.C',1.85547332768242700939e-01,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/Mel.C',1.75406874362321829607e-01,1798716496200,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('weight/Pit.C',2.5632786662698892055e-01,1798716496201,'dd96c98aa5d845aa93c9b8b3dae387e6',2,0);
INSERT INTO "metrics" VALUES('importance/DurL.T',1.90156869112020968093e-02,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('importance/DurR.T',6.69141815586049570896e-02,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.T',-8.74617138303848164204e-03,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.T',2.37977616445625081431e-02,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('importance/Ene.C',-3.88946837857955807216e-02,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('importance/Mel.C',9.27195072602100545111e-02,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('importance/Pit.C',1.54010154539438726128e-01,1798716496611,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('backoff/diphone',0.0,1798716496612,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('backoff/half_phone',2.0,1798716496612,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('backoff/similar_phone',0.0,1798716496612,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned',9.44961202630535512803e-01,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_low',8.63416026510715362007e-01,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/vs_untuned_high',1.02650637875035566359e+00,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/objective',9.44961202630535290758e-01,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_low',8.63416026510715250985e-01,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/objective_high',1.02650637875035566359e+00,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/mcd_db',2.24737020904972295554e+00,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/f0_rmse_cents',1.7248385268197952768e+02,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/duration_rmse_ms',7.98029544254377309897e+00,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/join_f0_cents',3.84365285421761200268e+01,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/join_mcd_db',1.64092677402298936506e+00,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/join_energy_db',7.90257928485338267954e-01,1798716496619,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/energy_rmse_db',2.62436607700020685385e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('heldout/joins',6.0727489569401338354e-01,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/mcd_db',2.25307437670710042354e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/f0_rmse_cents',1.61607157945365344179e+02,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/duration_rmse_ms',7.20537929179038538762e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/join_f0_cents',5.5166423807767309027e+01,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/join_mcd_db',1.9175309481001965306e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/join_energy_db',1.07720531176003975204e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/energy_rmse_db',1.84413568058616572642e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('untuned/joins',6.89809426022661154043e-01,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/mcd_db',2.25307437670710042354e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/f0_rmse_cents',1.61607157945365344179e+02,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/duration_rmse_ms',7.20537929179038538762e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/join_f0_cents',5.5166423807767309027e+01,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/join_mcd_db',1.9175309481001965306e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/join_energy_db',1.07720531176003975204e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/energy_rmse_db',1.84413568058616572642e+00,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('baseline/joins',6.89809426022661154043e-01,1798716496620,'dd96c98aa5d845aa93c9b8b3dae387e6',0,0);
INSERT INTO "metrics" VALUES('corpus/utterances',511.0,1798716497159,'5a539fb361a34f0b9a8081fc3dd0551d',0,0);
INSERT INTO "metrics" VALUES('corpus/phones',18677.0,1798716497159,'5a539fb361a34f0b9a8081fc3dd0551d',0,0);
INSERT INTO "metrics" VALUES('corpus/units',18094.0,1798716497159,'5a539fb361a34f0b9a8081fc3dd0551d',0,0);
INSERT INTO "metrics" VALUES('corpus/skipped',0.0,1798716497159,'5a539fb361a34f0b9a8081fc3dd0551d',0,0);
INSERT INTO "metrics" VALUES('corpus/minutes',2.80936666666666639002e+01,1798716497159,'5a539fb361a34f0b9a8081fc3dd0551d',0,0);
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
INSERT INTO "params" VALUES('task','tune','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('corpus','catalan','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('corpus.language','ca','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('corpus.festival_voice','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('corpus.lexicon','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('analysis.f0_min','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('analysis.f0_max','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('cost','alias2011','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('cost.norm','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('cost.preselection','context','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('cost.half_phones','False','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('normalization','sigmoid','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('normalization.scale','rms','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('targets','recorded','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('level','corpus','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner','ga','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner.population','20','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner.generations','30','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner.tournament','2','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner.crossover','0.3','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner.mutation','0.003','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective','resynthesis','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.ceiling','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user','simulated','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.count','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.taste','weights','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.weights','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.disagreement','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.cohort','0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.noise','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.tie','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.lapse','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.noise_spread','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.guessers','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.position_bias','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.fatigue','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('user.drift','0.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('evaluation','heldout','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('evaluation.seed','0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('engine','builtin','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('engine.candidates','50','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('engine.blocklist','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('engine.joins','long_fade','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('judge','none','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('judge.version','','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('judge.level_db','-26','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('judge.phrases','False','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('judge.shifts','1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('seed','0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('threads','None','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('run_name','ga','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "params" VALUES('task','tune','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus','folder','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.phoneset','auto','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.language','ca','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.festival_voice','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.lexicon','/home/user/voices/words.txt','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.path','/home/user/voices/corpus','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.tier','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.labels','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.audio','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.label_rate','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.transcripts','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.text_column','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('corpus.encoding','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('analysis.f0_min','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('analysis.f0_max','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('cost','naturalness','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('cost.subcosts','[Dur.T, Pit.T, Ene.T, Adj.T, Lft.T, Rgt.T, Stp.C, Voi.C, VowCut.C, VowEne.C, VowEuc.C, VowPit.C, SonCut.C, SonEne.C, SonEuc.C, SonPit.C, ObsCut.C, ObsEne.C, ObsEuc.C, ObsPit.C]','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('cost.norm','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('cost.preselection','context','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('cost.half_phones','True','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('normalization','power','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('normalization.target_power','2','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('normalization.join_power','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('targets','recorded','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('level','corpus','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('tuner','mlr','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('tuner.nearest','20','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective','resynthesis','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.ceiling','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user','simulated','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.count','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.taste','weights','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.weights','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.disagreement','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.cohort','0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.noise','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.tie','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.lapse','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.noise_spread','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.guessers','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.position_bias','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.fatigue','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('user.drift','0.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('evaluation','heldout','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('evaluation.seed','0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','40','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('engine','builtin','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('engine.candidates','50','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('engine.blocklist','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('engine.joins','long_fade','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('judge','none','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('judge.version','','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('judge.level_db','-26','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('judge.phrases','False','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('judge.shifts','1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('seed','0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('threads','None','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('run_name','tiny','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "params" VALUES('task','export','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('task.run','tiny','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('task.output','/home/user/voices/tiny.ustune','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('task.credit','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus','folder','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.phoneset','auto','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.language','ca','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.festival_voice','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.lexicon','/home/user/voices/words.txt','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.path','/home/user/voices/corpus','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.tier','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.labels','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.audio','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.label_rate','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.transcripts','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.text_column','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('corpus.encoding','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('analysis.f0_min','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('analysis.f0_max','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('cost','naturalness','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('cost.subcosts','[Dur.T, Pit.T, Ene.T, Adj.T, Lft.T, Rgt.T, Stp.C, Voi.C, VowCut.C, VowEne.C, VowEuc.C, VowPit.C, SonCut.C, SonEne.C, SonEuc.C, SonPit.C, ObsCut.C, ObsEne.C, ObsEuc.C, ObsPit.C]','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('cost.norm','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('cost.preselection','context','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('cost.half_phones','True','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('normalization','power','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('normalization.target_power','2.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('normalization.join_power','1.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('targets','recorded','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('level','corpus','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner','ga','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner.population','200','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner.generations','100','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner.tournament','2','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner.crossover','0.3','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner.mutation','0.003','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective','resynthesis','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.ceiling','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user','simulated','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.count','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.taste','weights','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.weights','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.disagreement','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.cohort','0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.noise','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.tie','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.lapse','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.noise_spread','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.guessers','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.position_bias','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.fatigue','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('user.drift','0.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('evaluation','heldout','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('evaluation.seed','0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','40','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('engine','builtin','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('engine.candidates','50','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('engine.blocklist','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('engine.joins','long_fade','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('judge','none','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('judge.version','','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('judge.level_db','-26','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('judge.phrases','False','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('judge.shifts','1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('seed','0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('threads','None','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('run_name','exported','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "params" VALUES('task','sweep','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "params" VALUES('overrides','[tuner=equal,mlr, hydra.sweep.dir=''swept'', evaluation.tuning_sentences=''8'', evaluation.heldout_sentences=''6'', evaluation.audio_sentences=''0'', run_name=''swept'', hydra.run.dir=''swept'']','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "params" VALUES('task','tune','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('corpus','catalan','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('corpus.language','ca','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('corpus.festival_voice','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('corpus.lexicon','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('analysis.f0_min','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('analysis.f0_max','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('cost','alias2011','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('cost.norm','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('cost.preselection','context','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('cost.half_phones','False','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('normalization','sigmoid','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('normalization.scale','rms','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('targets','recorded','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('level','corpus','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('tuner','equal','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective','resynthesis','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.ceiling','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user','simulated','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.count','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.taste','weights','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.weights','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.disagreement','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.cohort','0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.noise','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.tie','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.lapse','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.noise_spread','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.guessers','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.position_bias','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.fatigue','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('user.drift','0.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('evaluation','heldout','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('evaluation.seed','0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('engine','builtin','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('engine.candidates','50','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('engine.blocklist','None','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('engine.joins','long_fade','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('judge','none','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('judge.version','','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('judge.level_db','-26','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('judge.phrases','False','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('judge.shifts','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('seed','0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('threads','1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('run_name','swept','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "params" VALUES('task','tune','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('corpus','catalan','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('corpus.language','ca','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('corpus.festival_voice','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('corpus.lexicon','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('analysis.f0_min','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('analysis.f0_max','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('cost','alias2011','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('cost.norm','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('cost.preselection','context','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('cost.half_phones','False','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('normalization','sigmoid','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('normalization.scale','rms','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('targets','recorded','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('level','corpus','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('tuner','mlr','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('tuner.nearest','20','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective','resynthesis','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.ceiling','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user','simulated','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.count','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.taste','weights','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.weights','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.disagreement','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.cohort','0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.noise','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.tie','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.lapse','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.noise_spread','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.guessers','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.position_bias','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.fatigue','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('user.drift','0.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('evaluation','heldout','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('evaluation.seed','0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('engine','builtin','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('engine.candidates','50','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('engine.blocklist','None','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('engine.joins','long_fade','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('judge','none','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('judge.version','','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('judge.level_db','-26','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('judge.phrases','False','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('judge.shifts','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('seed','0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('threads','1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('run_name','swept','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "params" VALUES('task','tune','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('corpus','catalan','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('corpus.language','ca','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('corpus.festival_voice','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('corpus.lexicon','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('analysis.f0_min','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('analysis.f0_max','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('cost','alias2011','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('cost.norm','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('cost.preselection','context','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('cost.half_phones','False','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('normalization','sigmoid','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('normalization.scale','rms','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('targets','recorded','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('level','corpus','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner','aiga','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.weigh_listeners','True','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.comparisons','4','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.sentences','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.varying','6','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.start','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.population','16','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.phrases_per_test','15','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.triads','True','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.omega','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.alpha','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.kappa_filter','False','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.weigh_tests','True','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.pattern','ideal','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.certainty_stop','True','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.top','0.9','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.enabled','True','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.kernel','rbf','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.features','roots','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.c','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.epsilon','0.05','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.gamma','0.1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.svr.caution','0.15','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.pbil.enabled','True','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.pbil.steps','8','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.pbil.samples','64','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('tuner.pbil.rate','0.2','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective','resynthesis','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.ceiling','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user','crowd','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.count','2','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.host','127.0.0.1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.port','0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.url','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.break_every','15','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.language','en','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.wording','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.spare_places','10','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.id_parameter','PROLIFIC_PID','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.consent','Agreed?','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.completion_code','C0DE','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.return_url','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.stays_open','0.0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.headphone_check','False','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.abandoned_after','30','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('user.arrivals_per_minute','60','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('evaluation','heldout','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('evaluation.seed','0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('engine','builtin','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('engine.candidates','50','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('engine.blocklist','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('engine.joins','long_fade','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('judge','none','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('judge.version','','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('judge.level_db','-26','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('judge.phrases','False','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('judge.shifts','1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('seed','0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('threads','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('run_name','None','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','635e5062dd2f4735a7d676d276571993');
INSERT INTO "params" VALUES('task','sweep','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "params" VALUES('overrides','[tuner.population=''20'', tuner.generations=''3'',''300'', threads=''1024'', hydra.sweep.dir=''halted'', evaluation.tuning_sentences=''8'', evaluation.heldout_sentences=''6'', evaluation.audio_sentences=''0'', hydra.run.dir=''halted'']','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "params" VALUES('task','tune','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('corpus','catalan','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('corpus.language','ca','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('corpus.festival_voice','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('corpus.lexicon','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('analysis.f0_min','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('analysis.f0_max','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('cost','alias2011','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('cost.norm','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('cost.preselection','context','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('cost.half_phones','False','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('normalization','sigmoid','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('normalization.scale','rms','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('targets','recorded','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('level','corpus','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner','ga','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner.population','20','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner.generations','3','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner.tournament','2','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner.crossover','0.3','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner.mutation','0.003','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective','resynthesis','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.ceiling','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user','simulated','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.count','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.taste','weights','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.weights','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.disagreement','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.cohort','0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.noise','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.tie','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.lapse','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.noise_spread','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.guessers','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.position_bias','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.fatigue','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('user.drift','0.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('evaluation','heldout','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('evaluation.seed','0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('engine','builtin','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('engine.candidates','50','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('engine.blocklist','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('engine.joins','long_fade','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('judge','none','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('judge.version','','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('judge.level_db','-26','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('judge.phrases','False','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('judge.shifts','1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('seed','0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('threads','1024','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('run_name','None','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "params" VALUES('task','tune','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('corpus','catalan','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('corpus.phoneset','catalan','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('corpus.triphones','[* semivowel vowel]','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('corpus.language','ca','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('corpus.festival_voice','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('corpus.lexicon','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('analysis.f0_min','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('analysis.f0_max','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('cost','alias2011','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('cost.subcosts','[DurL.T, DurR.T, Ene.T, Pit.T, Ene.C, Mel.C, Pit.C]','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('cost.norm','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('cost.preselection','context','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('cost.half_phones','False','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('normalization','sigmoid','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('normalization.scale','rms','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('targets','recorded','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('level','corpus','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner','ga','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner.population','20','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner.generations','300','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner.tournament','2','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner.crossover','0.3','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner.mutation','0.003','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('tuner.mutation_sigma','0.2','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective','resynthesis','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.mcd_db','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.f0_rmse_cents','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.duration_rmse_ms','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.join_f0_cents','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.join_mcd_db','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.join_energy_db','0.3','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.energy_rmse_db','0.3','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.parts.joins','0.1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.ceiling','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('objective.judge_fit_share','10','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user','simulated','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.count','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.taste','weights','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.weights','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.disagreement','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.phonetic_spread','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.cohort','0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.noise','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.tie','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.lapse','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.noise_spread','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.guessers','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.position_bias','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.fatigue','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('user.drift','0.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('evaluation','heldout','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('evaluation.seed','0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('evaluation.tuning_sentences','8','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('evaluation.audio_sentences','0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('evaluation.heldout_sentences','6','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('engine','builtin','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('engine.candidates','50','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('engine.blocklist','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('engine.joins','long_fade','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('judge','none','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('judge.version','','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('judge.level_db','-26','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('judge.phrases','False','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('judge.shifts','1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('seed','0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('runs_dir','/home/user/voices/runs','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('threads','1024','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('run_name','None','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "params" VALUES('mlflow_experiment','ustune','5a539fb361a34f0b9a8081fc3dd0551d');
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
INSERT INTO "runs" VALUES('498513dfe64b4dc78ae7597ce8f08c63','ga','UNKNOWN','','','unknown','FINISHED',1798716462758,1798716469165,'','active','file:///home/user/voices/runs/artifacts/498513dfe64b4dc78ae7597ce8f08c63/artifacts',1,NULL);
INSERT INTO "runs" VALUES('74a3a723fa804b8eb38b2885acd16965','tiny','UNKNOWN','','','unknown','FINISHED',1798716471496,1798716475068,'','active','file:///home/user/voices/runs/artifacts/74a3a723fa804b8eb38b2885acd16965/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9655fb1141ca4e538ccbda7506e73be1','exported','UNKNOWN','','','unknown','FINISHED',1798716477197,1798716480261,'','active','file:///home/user/voices/runs/artifacts/9655fb1141ca4e538ccbda7506e73be1/artifacts',1,NULL);
INSERT INTO "runs" VALUES('a3170d1981324b6f8b4c8bdb189b91ab','swept','UNKNOWN','','','unknown','FINISHED',1798716484405,1798716486245,'','active','file:///home/user/voices/runs/artifacts/a3170d1981324b6f8b4c8bdb189b91ab/artifacts',1,NULL);
INSERT INTO "runs" VALUES('9c3adc4de2064afa8c6989ab4f2cf0f2','swept','UNKNOWN','','','unknown','FINISHED',1798716484816,1798716485267,'','active','file:///home/user/voices/runs/artifacts/9c3adc4de2064afa8c6989ab4f2cf0f2/artifacts',1,NULL);
INSERT INTO "runs" VALUES('e8bb1580ae444d40a6fde493e7e4b5c3','swept','UNKNOWN','','','unknown','FINISHED',1798716484831,1798716485709,'','active','file:///home/user/voices/runs/artifacts/e8bb1580ae444d40a6fde493e7e4b5c3/artifacts',1,NULL);
INSERT INTO "runs" VALUES('635e5062dd2f4735a7d676d276571993','aiga catalan tuner.comparisons=4 user=crowd user.count=2 user.consent=Agreed? user.completion_code=C0DE user.stays_open=','UNKNOWN','','','unknown','KILLED',1798716489360,1798716491372,'','active','file:///home/user/voices/runs/artifacts/635e5062dd2f4735a7d676d276571993/artifacts',1,NULL);
INSERT INTO "runs" VALUES('2dda58999e744df88d1aa0af1e5575bd','sweep tuner.generations','UNKNOWN','','','unknown','KILLED',1798716495636,1798716497249,'','active','file:///home/user/voices/runs/artifacts/2dda58999e744df88d1aa0af1e5575bd/artifacts',1,NULL);
INSERT INTO "runs" VALUES('dd96c98aa5d845aa93c9b8b3dae387e6','ga catalan tuner.population=20 tuner.generations=3 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluati','UNKNOWN','','','unknown','FINISHED',1798716496072,1798716496889,'','active','file:///home/user/voices/runs/artifacts/dd96c98aa5d845aa93c9b8b3dae387e6/artifacts',1,NULL);
INSERT INTO "runs" VALUES('5a539fb361a34f0b9a8081fc3dd0551d','ga catalan tuner.population=20 tuner.generations=300 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evalua','UNKNOWN','','','unknown','KILLED',1798716497120,1798716497190,'','active','file:///home/user/voices/runs/artifacts/5a539fb361a34f0b9a8081fc3dd0551d/artifacts',1,NULL);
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
INSERT INTO "tags" VALUES('command','python -m ustune tuner=ga tuner.population=20 tuner.generations=30 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=ga','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/numba','0.68.1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/deap','1.4.4','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('version/python','3.11.7','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('folder','/home/user/voices/ga','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('curves','fitness','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('mlflow.runName','ga','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('verdict','Against the same voice untuned, on 6 held-out sentences, these weights do not clearly change the error (-5.5%, 95% interval -13.7% to +2.7%).','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('mlflow.note.content','    Error 0.945 [0.863, 1.027] of untuned: no clear change
    Objective 0.945 [0.863, 1.027] on the common scale
    task tune, tuner ga, corpus catalan, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Weights of all: DurL.T 0.0982, DurR.T 0.154, Ene.T 0.0394, Pit.T 0.0913, Ene.C 0.186, Mel.C 0.175, Pit.C 0.256

To repeat it:

    python -m ustune tuner=ga tuner.population=20 tuner.generations=30 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=ga','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('result','Error 0.945 [0.863, 1.027] of untuned: no clear change','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=mlr cost=naturalness corpus=folder corpus.path=corpus corpus.language=ca corpus.lexicon=words.txt evaluation.audio_sentences=0 run_name=tiny','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/numba','0.68.1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/deap','1.4.4','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('version/python','3.11.7','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('folder','/home/user/voices/tiny','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('corpus/fingerprint','d08c95b1117e1c10','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('corpus/speech','recorded','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('curves','none','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('mlflow.runName','tiny','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('verdict','Against the same voice untuned, on 2 held-out sentences, these weights do not clearly change the error (+7.8%, 95% interval -80.2% to +95.8%).','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('mlflow.note.content','    Error 1.078 [0.198, 1.958] of untuned: no clear change
    Objective 1.277 [-0.801, 3.354] on the common scale
    task tune, tuner mlr, corpus folder, cost naturalness, normalization power, level corpus, engine builtin
    Weights of all: Dur.T 0, Pit.T 0.0111, Ene.T 0.00485, Adj.T 0, Lft.T 0.0517, Rgt.T 0.0581, Stp.C 0.00658, Voi.C 0.0367, VowCut.C 0.138, VowEne.C 0, VowEuc.C 0.138, VowPit.C 0

To repeat it:

    python -m ustune tuner=mlr cost=naturalness corpus=folder corpus.path=corpus corpus.language=ca corpus.lexicon=words.txt evaluation.audio_sentences=0 run_name=tiny','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('result','Error 1.078 [0.198, 1.958] of untuned: no clear change','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('command','python -m ustune task=export task.run=tiny task.output=tiny.ustune run_name=exported','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/numba','0.68.1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/deap','1.4.4','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('version/python','3.11.7','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('folder','/home/user/voices/exported','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('corpus/fingerprint','d08c95b1117e1c10','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('corpus/speech','recorded','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('curves','none','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('mlflow.runName','exported','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('mlflow.note.content','    task export
    Weights of all: Dur.T 0, Pit.T 0.0111, Ene.T 0.00485, Adj.T 0, Lft.T 0.0517, Rgt.T 0.0581, Stp.C 0.00658, Voi.C 0.0367, VowCut.C 0.138, VowEne.C 0, VowEuc.C 0.138, VowPit.C 0

To repeat it:

    python -m ustune task=export task.run=tiny task.output=tiny.ustune run_name=exported','9655fb1141ca4e538ccbda7506e73be1');
INSERT INTO "tags" VALUES('command','python -m ustune -m tuner=equal,mlr evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=swept','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/numba','0.68.1','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/deap','1.4.4','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('version/python','3.11.7','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('folder','/home/user/voices/swept','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('curves','none','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('mlflow.runName','swept','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a3170d1981324b6f8b4c8bdb189b91ab','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=equal evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=swept','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/numba','0.68.1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/deap','1.4.4','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('version/python','3.11.7','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('folder','/home/user/voices/swept/0','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('curves','none','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('mlflow.runName','swept','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('mlflow.parentRunId','a3170d1981324b6f8b4c8bdb189b91ab','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=mlr evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=swept','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/numba','0.68.1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/deap','1.4.4','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('version/python','3.11.7','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('folder','/home/user/voices/swept/1','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('curves','none','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('mlflow.runName','swept','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('verdict','Against the same voice untuned, on 6 held-out sentences, these weights leave the error unchanged.','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('mlflow.note.content','    Error 1.000 [1.000, 1.000] of untuned: no clear change
    Objective 1.000 [1.000, 1.000] on the common scale
    task tune, tuner equal, corpus catalan, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Weights of all: DurL.T 0.143, DurR.T 0.143, Ene.T 0.143, Pit.T 0.143, Ene.C 0.143, Mel.C 0.143, Pit.C 0.143

To repeat it:

    python -m ustune tuner=equal evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=swept','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('result','Error 1.000 [1.000, 1.000] of untuned: no clear change','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('verdict','Against the same voice untuned, on 6 held-out sentences, these weights do not clearly change the error (+15.0%, 95% interval -3.3% to +33.3%).','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('mlflow.note.content','    Error 1.150 [0.967, 1.333] of untuned: no clear change
    Objective 1.150 [0.967, 1.333] on the common scale
    task tune, tuner mlr, corpus catalan, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Weights of all: DurL.T 0.0175, DurR.T 0, Ene.T 0.0151, Pit.T 0.0556, Ene.C 0, Mel.C 0.851, Pit.C 0.0604

To repeat it:

    python -m ustune tuner=mlr evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=swept','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('result','Error 1.150 [0.967, 1.333] of untuned: no clear change','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('comparison','Tuned automatically: no clear winner. swept tuner=equal leads swept tuner=mlr by 0.150 in held-out error, which may be chance (p = 0.469).','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('mlflow.note.content','<p>Tuned automatically: no clear winner. swept tuner=equal leads swept tuner=mlr by 0.150 in held-out error, which may be chance (p = 0.469).</p>

    task sweep

To repeat it:

    python -m ustune -m tuner=equal,mlr evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0 run_name=swept','a3170d1981324b6f8b4c8bdb189b91ab');
INSERT INTO "tags" VALUES('mlflow.runColor','#cc79a7','e8bb1580ae444d40a6fde493e7e4b5c3');
INSERT INTO "tags" VALUES('mlflow.runColor','#009e73','9c3adc4de2064afa8c6989ab4f2cf0f2');
INSERT INTO "tags" VALUES('mlflow.runColor','#e69f00','74a3a723fa804b8eb38b2885acd16965');
INSERT INTO "tags" VALUES('mlflow.runColor','#0072b2','498513dfe64b4dc78ae7597ce8f08c63');
INSERT INTO "tags" VALUES('command','python -m ustune tuner=aiga tuner.comparisons=4 user=crowd user.count=2 ''user.consent=''"''"''Agreed?''"''"'''' user.completion_code=C0DE user.stays_open=0 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/numba','0.68.1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/deap','1.4.4','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('version/python','3.11.7','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('folder','/home/user/voices/crowd','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('curves','none','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('mlflow.runName','aiga catalan tuner.comparisons=4 user=crowd user.count=2 user.consent=Agreed? user.completion_code=C0DE user.stays_open=','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('listeners','live','635e5062dd2f4735a7d676d276571993');
INSERT INTO "tags" VALUES('command','python -m ustune -m tuner.population=20 tuner.generations=3,300 threads=1024 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/numba','0.68.1','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/deap','1.4.4','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('version/python','3.11.7','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('folder','/home/user/voices/halted','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('curves','none','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('mlflow.runName','sweep tuner.generations','2dda58999e744df88d1aa0af1e5575bd');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2dda58999e744df88d1aa0af1e5575bd','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('command','python -m ustune tuner.population=20 tuner.generations=3 threads=1024 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/numba','0.68.1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/deap','1.4.4','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('version/python','3.11.7','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('folder','/home/user/voices/halted/0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('curves','fitness','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('mlflow.runName','ga catalan tuner.population=20 tuner.generations=3 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluati','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('verdict','Against the same voice untuned, on 6 held-out sentences, these weights do not clearly change the error (-5.5%, 95% interval -13.7% to +2.7%).','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('mlflow.note.content','    Error 0.945 [0.863, 1.027] of untuned: no clear change
    Objective 0.945 [0.863, 1.027] on the common scale
    task tune, tuner ga, corpus catalan, cost alias2011, normalization sigmoid, level corpus, engine builtin
    Weights of all: DurL.T 0.0982, DurR.T 0.154, Ene.T 0.0394, Pit.T 0.0913, Ene.C 0.186, Mel.C 0.175, Pit.C 0.256

To repeat it:

    python -m ustune tuner.population=20 tuner.generations=3 threads=1024 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('result','Error 0.945 [0.863, 1.027] of untuned: no clear change','dd96c98aa5d845aa93c9b8b3dae387e6');
INSERT INTO "tags" VALUES('mlflow.parentRunId','2dda58999e744df88d1aa0af1e5575bd','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('command','python -m ustune tuner.population=20 tuner.generations=300 threads=1024 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evaluation.audio_sentences=0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/numpy','2.4.6','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/numba','0.68.1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/scipy','1.17.1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/scikit-learn','1.9.1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/deap','1.4.4','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/mlflow','3.18.2','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/hydra-core','1.3.8','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/ustune','0.2.0','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('version/python','3.11.7','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('folder','/home/user/voices/halted/1','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('curves','none','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('mlflow.runName','ga catalan tuner.population=20 tuner.generations=300 evaluation.tuning_sentences=8 evaluation.heldout_sentences=6 evalua','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('corpus/fingerprint','cff8e3fa0df53dc6','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('corpus/speech','synthetic','5a539fb361a34f0b9a8081fc3dd0551d');
INSERT INTO "tags" VALUES('corpus/credit','FestCat voice Ona (festvox-ca-ona-hts), Universitat Politècnica de Catalunya','5a539fb361a34f0b9a8081fc3dd0551d');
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
CREATE INDEX index_evaluation_datasets_name ON evaluation_datasets (name);
CREATE INDEX index_evaluation_datasets_created_time ON evaluation_datasets (created_time);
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
CREATE INDEX index_assessments_last_updated_timestamp ON assessments (last_updated_timestamp);
CREATE INDEX index_assessments_trace_id_created_timestamp ON assessments (trace_id, created_timestamp);
CREATE INDEX index_assessments_assessment_type ON assessments (assessment_type);
CREATE INDEX index_assessments_run_id_created_timestamp ON assessments (run_id, created_timestamp);
CREATE INDEX index_spans_experiment_id_status_type ON spans (experiment_id, status, type);
CREATE INDEX index_spans_experiment_id_start_time ON spans (experiment_id, start_time_unix_nano);
CREATE INDEX index_spans_experiment_id_type_status ON spans (experiment_id, type, status);
CREATE INDEX index_spans_experiment_id_duration ON spans (experiment_id, duration_ns);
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
