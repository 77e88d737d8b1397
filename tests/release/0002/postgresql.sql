CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);
CREATE TABLE public.assets (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text,
    location text,
    preventive_cost double precision,
    failure_cost double precision,
    block_cost double precision,
    repair_cost double precision,
    usage_per_day double precision,
    installed_at timestamp without time zone,
    asset_status text
);
CREATE TABLE public.cancelled_orders (
    import_id integer NOT NULL,
    asset_id text NOT NULL,
    order_id text NOT NULL
);
CREATE TABLE public.class_results (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    unit text,
    policy text,
    reason text,
    confidence text,
    confidence_reason text,
    lifetime_source text,
    condition_basis text,
    fingerprint text,
    detail text,
    replace_at double precision,
    replace_at_lower double precision,
    replace_at_upper double precision,
    cost_rate double precision,
    saving double precision,
    saving_lower double precision,
    saving_upper double precision,
    probability_of_saving double precision,
    other_distribution_excess double precision,
    saving_per_year double precision,
    current_interval double precision,
    saving_over_current_per_year double precision,
    preventive_cost double precision,
    failure_cost double precision,
    cost_ratio double precision,
    cost_ratio_lower double precision,
    cost_ratio_upper double precision,
    life_fraction double precision,
    failure_probability double precision,
    condition_limit double precision,
    break_even_monitoring_cost double precision,
    within_1_percent_from double precision,
    within_1_percent_to double precision,
    within_5_percent_from double precision,
    within_5_percent_to double precision,
    oldest_age double precision,
    laplace_statistic double precision,
    n_assets bigint,
    n_failures bigint,
    removed boolean,
    as_of timestamp without time zone,
    expected_saving double precision,
    expected_saving_per_year double precision,
    records_end date,
    observed_failures_per_year double precision,
    expected_failures_per_year double precision,
    currency text,
    current_policy text,
    current_practice text,
    current_cost_rate double precision,
    current_cost_per_year double precision,
    spent_rate double precision,
    spent_per_year double precision,
    expected_saving_over_current double precision,
    expected_saving_over_current_per_year double precision,
    saving_over_current_per_year_lower double precision,
    saving_over_current_per_year_upper double precision,
    catch_up_cost double precision,
    payback_years double precision
);
CREATE TABLE public.classes (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text NOT NULL,
    unit text,
    distribution text,
    family text,
    preventive_cost double precision,
    failure_cost double precision,
    block_cost double precision,
    repair_cost double precision,
    min_saving double precision,
    shape double precision,
    usage_per_day double precision,
    current_interval double precision,
    observed_from timestamp without time zone,
    last_block timestamp without time zone,
    observed_until timestamp without time zone,
    all_failed text,
    ages text,
    same_job_days double precision,
    current_policy text,
    new_unit_price double precision,
    repair_horizon double precision,
    merge_ids text
);
CREATE TABLE public.heads (
    asset_class text NOT NULL,
    run_id integer,
    checked_by integer NOT NULL,
    error text
);
CREATE VIEW public.current_classes AS
 SELECT t.run_id,
    t.asset_class,
    t.unit,
    t.policy,
    t.reason,
    t.confidence,
    t.confidence_reason,
    t.lifetime_source,
    t.condition_basis,
    t.replace_at,
    t.replace_at_lower,
    t.replace_at_upper,
    t.cost_rate,
    t.saving,
    t.saving_lower,
    t.saving_upper,
    t.probability_of_saving,
    t.other_distribution_excess,
    t.saving_per_year,
    t.current_interval,
    t.saving_over_current_per_year,
    t.preventive_cost,
    t.failure_cost,
    t.cost_ratio,
    t.cost_ratio_lower,
    t.cost_ratio_upper,
    t.life_fraction,
    t.failure_probability,
    t.condition_limit,
    t.break_even_monitoring_cost,
    t.within_1_percent_from,
    t.within_1_percent_to,
    t.within_5_percent_from,
    t.within_5_percent_to,
    t.oldest_age,
    t.laplace_statistic,
    t.n_assets,
    t.n_failures,
    t.as_of,
    (h.error IS NOT NULL) AS stale,
    t.expected_saving,
    t.expected_saving_per_year,
    t.records_end,
    t.observed_failures_per_year,
    t.expected_failures_per_year,
    t.currency,
    t.current_policy,
    t.current_practice,
    t.current_cost_rate,
    t.current_cost_per_year,
    t.spent_rate,
    t.spent_per_year,
    t.expected_saving_over_current,
    t.expected_saving_over_current_per_year,
    t.saving_over_current_per_year_lower,
    t.saving_over_current_per_year_upper,
    t.catch_up_cost,
    t.payback_years
   FROM (public.class_results t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE TABLE public.findings (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    about_class text,
    asset_id text,
    code text,
    severity text,
    message text
);
CREATE VIEW public.current_findings AS
 SELECT t.run_id,
    COALESCE(NULLIF(t.asset_class, ''::text), t.about_class) AS asset_class,
    t.asset_id,
    t.code,
    t.severity,
    t.message
   FROM (public.findings t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))))
UNION ALL
 SELECT heads.checked_by AS run_id,
    heads.asset_class,
    NULL::text AS asset_id,
    'class_failed'::text AS code,
    'error'::text AS severity,
    heads.error AS message
   FROM public.heads
  WHERE (heads.error IS NOT NULL);
CREATE TABLE public.fits (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    distribution text,
    shape_source text,
    selected boolean,
    shape double precision,
    scale double precision,
    shape_lower double precision,
    shape_upper double precision,
    scale_lower double precision,
    scale_upper double precision,
    b10 double precision,
    b10_lower double precision,
    b10_upper double precision,
    mean_life double precision,
    log_likelihood double precision,
    aic double precision,
    own_shape double precision,
    own_scale double precision,
    n_failures bigint,
    n_censored bigint,
    threshold double precision,
    early_shape double precision,
    early_scale double precision,
    early_share double precision
);
CREATE VIEW public.current_fits AS
 SELECT t.run_id,
    t.asset_class,
    t.distribution,
    t.shape_source,
    t.selected,
    t.shape,
    t.scale,
    t.shape_lower,
    t.shape_upper,
    t.scale_lower,
    t.scale_upper,
    t.b10,
    t.b10_lower,
    t.b10_upper,
    t.mean_life,
    t.log_likelihood,
    t.aic,
    t.own_shape,
    t.own_scale,
    t.n_failures,
    t.n_censored,
    (h.error IS NOT NULL) AS stale,
    t.threshold,
    t.early_shape,
    t.early_scale,
    t.early_share
   FROM (public.fits t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE TABLE public.mode_fits (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    failure_mode text,
    distribution text,
    used boolean,
    shape double precision,
    scale double precision,
    shape_lower double precision,
    shape_upper double precision,
    scale_lower double precision,
    scale_upper double precision,
    b10 double precision,
    b10_lower double precision,
    b10_upper double precision,
    mean_life double precision,
    n_failures bigint
);
CREATE VIEW public.current_mode_fits AS
 SELECT t.run_id,
    t.asset_class,
    t.failure_mode,
    t.distribution,
    t.used,
    t.shape,
    t.scale,
    t.shape_lower,
    t.shape_upper,
    t.scale_lower,
    t.scale_upper,
    t.b10,
    t.b10_lower,
    t.b10_upper,
    t.mean_life,
    t.n_failures,
    (h.error IS NOT NULL) AS stale
   FROM (public.mode_fits t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE TABLE public.plan_rows (
    plan_id integer NOT NULL,
    asset_class text,
    month date,
    planned double precision,
    planned_lower double precision,
    planned_upper double precision,
    failures double precision,
    failures_lower double precision,
    failures_upper double precision,
    spares double precision,
    spares_lower double precision,
    spares_upper double precision,
    spend double precision,
    spend_lower double precision,
    spend_upper double precision
);
CREATE TABLE public.plans (
    id integer NOT NULL,
    run_id bigint,
    decision_id bigint,
    months bigint,
    left_out text,
    start date,
    made_at timestamp without time zone
);
CREATE VIEW public.current_plan AS
 SELECT p.run_id,
    t.plan_id,
    t.asset_class,
    t.month,
    t.planned,
    t.planned_lower,
    t.planned_upper,
    t.failures,
    t.failures_lower,
    t.failures_upper,
    t.spares,
    t.spares_lower,
    t.spares_upper,
    t.spend,
    t.spend_lower,
    t.spend_upper
   FROM (public.plan_rows t
     JOIN public.plans p ON ((p.id = t.plan_id)))
  WHERE (p.id = ( SELECT max(plans.id) AS max
           FROM public.plans));
CREATE TABLE public.policy_results (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    policy text,
    rule text,
    recommended boolean,
    replace_at double precision,
    cost_rate double precision,
    failure_rate double precision,
    planned_rate double precision,
    saving double precision,
    failure_share double precision,
    purchase_age double precision
);
CREATE VIEW public.current_policies AS
 SELECT t.run_id,
    t.asset_class,
    t.policy,
    t.rule,
    t.recommended,
    t.replace_at,
    t.cost_rate,
    t.failure_rate,
    t.planned_rate,
    t.saving,
    t.failure_share,
    t.purchase_age,
    (h.error IS NOT NULL) AS stale
   FROM (public.policy_results t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE TABLE public.decisions (
    id integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text,
    decision text,
    reviewer text,
    note text,
    policy text,
    seen_policy text,
    seen_action text,
    seen_replace_at double precision,
    seen_age double precision,
    due_date date,
    seen_as_of date,
    decided_at timestamp without time zone
);
CREATE TABLE public.recommendations (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text,
    policy text,
    action text,
    reason text,
    location text,
    replace_at double precision,
    current_age double precision,
    cost_rate double precision,
    saving double precision,
    failure_risk double precision,
    risk_30_days double precision,
    remaining_life double precision,
    cost_of_waiting double precision,
    usage_per_day double precision,
    predicted_failure_age double precision,
    predicted_failure_lower double precision,
    own_preventive_cost double precision,
    own_failure_cost double precision,
    own_block_cost double precision,
    own_repair_cost double precision,
    due_date date,
    fitted_on date,
    age_estimated boolean,
    expected_saving_over_current_per_year double precision,
    catch_up_cost double precision
);
CREATE VIEW public.current_recommendations AS
 SELECT t.run_id,
    t.asset_class,
    t.asset_id,
    t.policy,
    t.action,
    t.reason,
    t.location,
    t.replace_at,
    t.current_age,
    t.cost_rate,
    t.saving,
    t.failure_risk,
    t.risk_30_days,
    t.remaining_life,
    t.cost_of_waiting,
    t.usage_per_day,
    t.predicted_failure_age,
    t.predicted_failure_lower,
    t.own_preventive_cost,
    t.own_failure_cost,
    t.own_block_cost,
    t.own_repair_cost,
    t.due_date,
    t.fitted_on,
    c.unit,
    c.confidence,
    (h.error IS NOT NULL) AS stale,
    d.decision AS review_decision,
    d.reviewer,
    d.note AS review_note,
    d.decided_at AS reviewed_at,
    d.policy AS override_policy,
    d.due_date AS override_due_date,
    COALESCE(d.policy, t.policy) AS effective_policy,
        CASE
            WHEN ((d.due_date IS NOT NULL) AND (NOT COALESCE((t.fitted_on > d.seen_as_of), false))) THEN d.due_date
            WHEN ((d.decision = 'reject'::text) OR (d.policy <> t.policy)) THEN NULL::date
            ELSE t.due_date
        END AS effective_due_date,
        CASE
            WHEN (d.id IS NULL) THEN false
            WHEN ((d.due_date IS NOT NULL) AND COALESCE((t.fitted_on > d.seen_as_of), false)) THEN true
            WHEN (d.asset_id IS NULL) THEN COALESCE(((d.seen_policy <> c.policy) OR ((d.seen_replace_at IS NULL) <> (c.replace_at IS NULL)) OR (abs((c.replace_at - d.seen_replace_at)) > ((0.1)::double precision * d.seen_replace_at))), false)
            ELSE COALESCE(((d.seen_policy <> t.policy) OR ((d.seen_replace_at IS NULL) <> (t.replace_at IS NULL)) OR (abs((t.replace_at - d.seen_replace_at)) > ((0.1)::double precision * d.seen_replace_at)) OR ((t.action = 'replace_now'::text) AND (d.seen_action <> 'replace_now'::text)) OR (t.current_age < ((0.9)::double precision * d.seen_age))), false)
        END AS needs_review,
    t.age_estimated,
    t.expected_saving_over_current_per_year,
    t.catch_up_cost
   FROM (((((public.recommendations t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))))
     JOIN public.class_results c ON (((c.asset_class = h.asset_class) AND (c.run_id = h.run_id))))
     LEFT JOIN ( SELECT decisions.asset_class,
            decisions.asset_id,
            max(decisions.id) AS id
           FROM public.decisions
          WHERE (decisions.asset_id IS NOT NULL)
          GROUP BY decisions.asset_class, decisions.asset_id) own ON (((own.asset_class = t.asset_class) AND (own.asset_id = t.asset_id))))
     LEFT JOIN ( SELECT decisions.asset_class,
            max(decisions.id) AS id
           FROM public.decisions
          WHERE (decisions.asset_id IS NULL)
          GROUP BY decisions.asset_class) shared ON ((shared.asset_class = t.asset_class)))
     LEFT JOIN public.decisions d ON ((d.id =
        CASE
            WHEN ((own.id IS NULL) OR (shared.id > own.id)) THEN shared.id
            ELSE own.id
        END)));
CREATE TABLE public.sensitivity (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    shape_basis text,
    condition_basis text,
    assumed_shape double precision,
    assumed_cost_ratio double precision,
    replace_at double precision,
    excess_cost double precision,
    condition_saving double precision,
    condition_wins boolean,
    note text
);
CREATE VIEW public.current_sensitivity AS
 SELECT t.run_id,
    t.asset_class,
    t.shape_basis,
    t.condition_basis,
    t.assumed_shape,
    t.assumed_cost_ratio,
    t.replace_at,
    t.excess_cost,
    t.condition_saving,
    t.condition_wins,
    (h.error IS NOT NULL) AS stale,
    t.note
   FROM (public.sensitivity t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE SEQUENCE public.decisions_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.decisions_id_seq OWNED BY public.decisions.id;
CREATE TABLE public.events (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text,
    event text,
    failure_mode text,
    order_id text,
    meter double precision,
    cost double precision,
    date timestamp without time zone,
    age_unit text,
    date_step double precision,
    wording text
);
CREATE TABLE public.import_findings (
    import_id integer NOT NULL,
    asset_class text,
    code text NOT NULL,
    message text NOT NULL
);
CREATE TABLE public.imports (
    id integer NOT NULL,
    name text,
    kind text,
    origin text,
    digest text,
    file_digest text,
    n_rows bigint,
    n_rejected bigint,
    imported_at timestamp without time zone,
    signature text,
    currency text,
    answers text
);
CREATE SEQUENCE public.imports_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.imports_id_seq OWNED BY public.imports.id;
CREATE TABLE public.lifetimes (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text,
    status text,
    failure_mode text,
    age double precision,
    entry_age double precision,
    age_lower double precision,
    count double precision,
    cost double precision,
    installed_at timestamp without time zone,
    ended_at timestamp without time zone,
    age_unit text,
    date_step double precision
);
CREATE TABLE public.listeners (
    id integer NOT NULL,
    api_url text
);
CREATE SEQUENCE public.listeners_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.listeners_id_seq OWNED BY public.listeners.id;
CREATE SEQUENCE public.plans_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.plans_id_seq OWNED BY public.plans.id;
CREATE TABLE public.readings (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text,
    value double precision,
    age double precision,
    date timestamp without time zone,
    age_unit text
);
CREATE TABLE public.rejected_rows (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text,
    asset_id text,
    message text
);
CREATE TABLE public.runs (
    id integer NOT NULL,
    status text,
    version text,
    fingerprint text,
    settings text,
    message text,
    classes_computed bigint,
    classes_unchanged bigint,
    classes_failed bigint,
    all_classes boolean,
    started_at timestamp without time zone,
    finished_at timestamp without time zone,
    as_of timestamp without time zone
);
CREATE SEQUENCE public.runs_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.runs_id_seq OWNED BY public.runs.id;
ALTER TABLE ONLY public.decisions ALTER COLUMN id SET DEFAULT nextval('public.decisions_id_seq'::regclass);
ALTER TABLE ONLY public.imports ALTER COLUMN id SET DEFAULT nextval('public.imports_id_seq'::regclass);
ALTER TABLE ONLY public.listeners ALTER COLUMN id SET DEFAULT nextval('public.listeners_id_seq'::regclass);
ALTER TABLE ONLY public.plans ALTER COLUMN id SET DEFAULT nextval('public.plans_id_seq'::regclass);
ALTER TABLE ONLY public.runs ALTER COLUMN id SET DEFAULT nextval('public.runs_id_seq'::regclass);
INSERT INTO public.alembic_version VALUES
	('0002');
INSERT INTO public.assets VALUES
	(5, 2, 'pump-seal', 'P-1', 'Kühlhaus', NULL, 9000, NULL, NULL, NULL, NULL, NULL),
	(5, 3, 'pump-seal', 'P-2', 'Baker''s yard', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5, 4, 'compressor', 'C-1', 'Hall 2', NULL, NULL, NULL, NULL, 16, NULL, NULL);
INSERT INTO public.cancelled_orders VALUES
	(3, 'B-1', 'T-3');
INSERT INTO public.class_results VALUES
	(1, 'belt', 'days', 'age', 'Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day against 1.57 EUR).', 'low', 'it rests on 3 failures; within the bounds it could cost 65% more than the best', 'failures', 'illustration', '46bf8d922c12720748c3c3a083698716eee941b4c1c5883c709a82c53a4e8dc2', '{"lifetime": [["weibull", 11.482483198906909, 598.9259081099727]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["weibull", [22.542870220910164, 20.544752033227706, 18.134033182672084, 15.019933264762054, 11.482483198906909, 8.724479514521022, 6.906763479962805, 5.57022610747729, 4.457603792964957, 3.7669144309585247, 4.750636542021852, 7.476267322458677, 11.482483198906909, 17.512547286370115, 23.73206277707479, 24.155833272884713], [603.2050711140555, 594.5099740825091, 584.4084863236981, 570.2514864111727, 551.2314492214874, 533.6541861686432, 521.5820223695696, 515.3414005584069, 521.193255867686, 574.4648939274658, 676.0105364423074, 693.9406418812969, 676.0907126562627, 651.133654713013, 627.2968014149073, 612.8261275347355]], "rivals": ["gamma", "lognormal"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "46bf8d922c12720748c3c3a083698716eee941b4c1c5883c709a82c53a4e8dc2", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "405340b1ea08bb80f80e5ab7c74912a9e5da038a31b6837ae7dc8bbb5382ba2d", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[3], 17960.0, [], []]], "choice": ["age", 407.2587226021578], "failures": 3, "unit": "days"}}', 407.2587226021578, 243.28567170959948, 503.82401925517405, 0.26909672447470007, 0.8286800715630063, 0.541374440616037, 0.854425474271351, 0.9998194482744218, 0.06509091643293874, 475.4202177353638, NULL, 475.4202177353638, 100, 900, 9, 1.090205921465761, NULL, 0.75, 0, NULL, 0.03639652568655474, 388.534173485303, 424.3545747290928, 363.01443781579945, 443.4804278653646, 646.375, NULL, 1, 3, NULL, '2024-01-01 00:00:00', 0.5382353049188318, 308.78979070261767, '2024-01-01', 0.8287010777084516, 0.6215634679862015, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 4 failures.', 1.5707263418199808, 573.707796349748, NULL, NULL, 0.5382353049188318, 308.78979070261767, 308.78979070261767, 541.6657866505273, 0, 0),
	(1, 'compressor', 'hours', 'used_minimal_repair', 'Buy new units and repair each failure and replace at 3,824 hours, which is expected to save 26% against today''s practice of running to failure (39% if the fit is exact: 0.427 EUR per hour against 0.703 EUR).', 'medium', 'it rests on 10 failures; the chance that it beats running to failure is 94%; within the bounds it could cost 37% more than the best; within the bounds it could cost 2.6% more than today''s practice', 'failures', 'illustration', '6dca46cee8bf154aae1445e7d34136b4bee6e95c217450ea96f4edd5858c95e5', '{"lifetime": [["weibull", 2.0840145149919467, 6670.2235234591935]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 1986.0, "currency": "EUR", "present_ages": [5520.0, 7096.0], "repair_reach": null}, "edge": ["weibull", [3.412355603826505, 3.216321857678061, 2.924910702510597, 2.529830423185361, 2.0840145149919467, 1.7120323905870305, 1.4466412560805524, 1.2548784950347471, 1.122768741133846, 1.0976036142093368, 1.2734089341691779, 1.6208866849179877, 2.0840145149919462, 2.6714175621421123, 3.2527872363722357, 3.478727708362904], [6285.408945913932, 5976.311574760314, 5684.853723033969, 5377.477613780291, 5093.92157927603, 4939.563729993044, 4971.192432161359, 5252.883709275199, 6021.217002580389, 7733.430848751621, 9601.952682639456, 9938.873370712561, 9292.644945405265, 8312.071175646106, 7345.405027206748, 6691.102326485414]], "rivals": ["gamma"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "6dca46cee8bf154aae1445e7d34136b4bee6e95c217450ea96f4edd5858c95e5", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "6f1286ceb92fbea0e5bb2aa0be18d30eac79e66ff0347d613948c926f22b5021", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["used_minimal_repair", 3823.9519410039143], "failures": 10, "unit": "hours"}}', 3823.9519410039143, 2786.04969782207, 45650.60239936726, 0.42733861905556236, 0.36880868370624076, -0.012202239131171577, 0.5250906362471955, 0.9387949314022793, 0.0010959645714059274, 2553.6449888391426, NULL, 2822.5915261351743, 900, 4000, 4.444444444444445, 3.687631665632352, NULL, 0.75, 0, NULL, 0.2242281160951523, 3337.7894691624524, 4378.669707327545, 2822.241800457306, 5168.031553806704, 7944, 0.8372425258447966, 2, 10, NULL, '2024-01-01 00:00:00', 0.2540332450598011, 1758.935599689433, '2024-01-01', 1.25, 1.2499999916688889, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 10 failures (20% of them repaired).', 0.7033327058977619, 7192.98358321641, NULL, NULL, 0.26376793000083926, 1897.278390275012, -185.15344098100866, 4479.403375369183, 1800, 0.9487274030138975),
	(1, 'fan-bearing', 'days', 'condition', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR).', 'medium', 'it rests on 6 failures', 'failures', 'measured', '1efbc55a32408304315c7c3b56c84ae79405ff2fdc65a3127a28ce8d44080832', '{"lifetime": [["weibull", 4.129545171745714, 722.9748157322128]], "terms": {"preventive_cost": 600.0, "failure_cost": 5200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0, "life_fraction": 1.0, "failure_probability": 0.05709262134969605}, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["weibull", [6.6910869861344535, 6.286885458437799, 5.734654621339465, 4.991011576803788, 4.129545171745714, 3.406049234625528, 2.8904048910181106, 2.5052873103244577, 2.209701211855073, 2.098754721261322, 2.4406857051229673, 3.17030808658887, 4.129545171745713, 5.360233368929266, 6.567364121908303, 6.905476808306631], [726.4520092470248, 700.4141979077037, 673.4465973833308, 641.9653499817705, 609.3252790023122, 587.4679539289074, 581.169815610001, 592.241171242371, 634.7257173800929, 746.4724120508878, 886.1428351722802, 926.0521341644662, 903.9769163009472, 857.2603052279763, 801.2714413243507, 757.2397323998291]], "rivals": ["gamma", "lognormal"], "paths": {"noise": 9.995157902116475e-05, "trend": 50.1923896399942, "caution": 1.0, "level": 0.68646080760095, "level_spread": 0.007137389218355282, "transform": {"power": 1.0, "proportional": false, "size": 4.21, "sign": 1.0}, "mean": [-0.5303985010078034, 0.001939939709045454], "cover": [[3.122106698382875e-05, 2.535832478617822e-06], [2.535832478617822e-06, 3.0355327195897994e-07]]}, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "1efbc55a32408304315c7c3b56c84ae79405ff2fdc65a3127a28ce8d44080832", "settings": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0}, "own_unit": false}, "records": "57b46014b3490d7db7a00f23c32b395390bc0a2567362e9cb1bfa02697c67029", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["condition", null], "failures": 6, "unit": "days"}}', NULL, NULL, NULL, 1.6025878313431083, 0.7976731629034851, 0.786513490162248, 0.8043245013752729, 0.9999, 0, 6923.167011564649, NULL, 6923.167011564649, 600, 5200, 8.666666666666666, 1.377817875623699, 46.67002207820861, 1, 0.05709262134969605, 7.1, 1.0186904555683112, NULL, NULL, NULL, NULL, 940, 0.9329789387405781, 3, 6, NULL, '2024-01-01 00:00:00', 0.7949467028033628, 6899.503511899188, '2024-01-01', 1.2027991218441272, 1.2027991138247571, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 6 failures.', 7.920787248696199, 8679.202627758861, NULL, NULL, 0.7949467028033628, 6899.503511899189, 5043.1761381353235, 8844.80928747227, 600, 0.0869627791282682),
	(1, 'gearbox', 'days', 'undecided', 'No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.', 'none', NULL, NULL, NULL, '561a316892d73a6f5023a10564261e7d16a8710e724deabbb77aee16ca5833db', '{"lifetime": null, "terms": {"preventive_cost": 3000.0, "failure_cost": 20000.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": null, "rivals": [], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "561a316892d73a6f5023a10564261e7d16a8710e724deabbb77aee16ca5833db", "settings": {"unit": "days", "preventive_cost": 3000.0, "failure_cost": 20000.0, "own_unit": true}, "records": "fdd61b2fa44d58039e28655411931308e8338dfab901da99f3bd2bb0a59d62b6", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["undecided", null], "failures": 0, "unit": "days"}}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1500, NULL, 1, 0, NULL, '2024-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, 'EUR', NULL, 'Today''s practice is unknown: no job is on record. Set `current_policy` or `current_interval`.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'lamp', 'days', 'block', 'Replace all units together every 186 days, which is expected to save 77% against running to failure (83% if the fit is exact: 0.0272 EUR per day against 0.159 EUR).', 'medium', 'it rests on 14 failures; within the bounds it could cost 21% more than the best', 'failures', 'illustration', 'd39926f23aa8505d6f760bcda77e8efaeaabed1583dee982d92ec25e4e81db47', '{"lifetime": [["gamma", 6.585944257137399, 85.6961618617443]], "terms": {"preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["gamma", [12.6273424761708, 12.142381761904906, 10.67842262121747, 8.550892541490176, 6.585944257137399, 5.096307872605649, 3.9872082770367467, 3.2142259027358167, 2.9114368430968707, 3.1549886086514913, 3.81590358794445, 4.893666702355762, 6.585944257137398, 8.903905544883454, 11.01801656855636, 12.254471731420418], [44.321232857500924, 43.839369682353016, 47.24992474300152, 56.14499204174569, 70.54043193386823, 90.21234949643554, 117.45624173984302, 155.7798252603883, 195.24916796226125, 204.29690372287845, 181.45859744639964, 144.70470099594667, 105.55032464302363, 74.14109528349913, 56.353673888351146, 47.981616119854955]], "rivals": [], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "d39926f23aa8505d6f760bcda77e8efaeaabed1583dee982d92ec25e4e81db47", "settings": {"unit": "days", "distribution": "gamma", "preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "family": "lighting", "last_block": "2023-09-01T00:00:00", "own_unit": true}, "records": "61afc7e516f6dad96e0780d8d0db8ae1e4665db4691ac098afef23ea89754a00", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["block", 186.23057342223078], "failures": 14, "unit": "days"}}', 186.23057342223078, 113.27697818521798, 258.16901587493527, 0.027169725194440494, 0.8296186095104601, 0.6144502948326273, 0.869791465574171, 0.9999, 0.022721518795065787, 96.64108411265772, NULL, 96.64108411265772, 20, 90, 4.5, 0.43518196395413017, NULL, 0.75, 0, NULL, -0.020078914597562555, 172.20040276802098, 200.70718711670415, 155.5107847478915, 219.2183614095463, 1250, NULL, 2, 14, NULL, '2024-01-01 00:00:00', 0.7713302576746226, 89.85115745481757, NULL, NULL, NULL, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 14 failures.', 0.15946415929801028, 116.4885683671965, NULL, NULL, 0.7713302576746226, 89.85115745481757, 67.92175345902069, 117.16874884786974, 0, 0),
	(1, 'pump-seal', 'days', 'age', 'Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR).', 'medium', 'within the bounds it could cost 2.0% more than today''s practice', 'modes', 'illustration', '65d56daf6dffe564f1fc2698e3d3b446f0dccaddc368cbdd48c1a2e5646e7301', '{"lifetime": [["weibull", 1.3998565956975102, 813.0394712618016], ["weibull", 5.960225206356321, 513.5505800737062]], "terms": {"preventive_cost": 400.0, "failure_cost": 1600.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": null, "rivals": [], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "65d56daf6dffe564f1fc2698e3d3b446f0dccaddc368cbdd48c1a2e5646e7301", "settings": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0, "own_unit": false}, "records": "7f04cc94d3aeaa61625c9bdf0ac01e94d40863a837fd0153324c4d0568d401ca", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["age", 312.3296581913725], "failures": 28, "unit": "days"}}', 312.3296581913725, 257.5466956390399, 367.4109668643766, 2.5912870221435083, 0.3664298005576876, 0.24130630996076263, 0.4554934839043171, 0.9999, NULL, 7075.164275648244, 365, 1228.9735829940025, 400, 1600, 4, 1.2147166710717339, NULL, 0.75, 0, NULL, 1.227961629827373, 281.5032328585184, 343.4295186123835, 244.43712039756414, 382.065578957478, 632, 0.554058359911303, 4, 28, NULL, '2024-01-01 00:00:00', 0.3434882411774118, 6779.572027158201, '2024-01-01', 3.5, 3.4999999766675627, 'EUR', 'age', 'Today''s practice is replacing at 365 days, as set.', 2.665407764218826, 7038.384570533005, 8.026237736710016, 11726.333333333334, 0.0307290153276253, 1343.3216063214265, -58.659978706781885, 2746.2015747920514, 1200, 0.8933080465266239),
	(1, 'valve', 'days', 'age', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR).', 'low', 'it rests on 3 failures; within the bounds it could cost 63% more than the best', 'failures', 'illustration', '83b70b2fb3a692a98004d46565678db238c52bef3ecdb34654f7eec9a166ed51', '{"lifetime": [["weibull", 5.270464416815674, 597.4647351244322]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["weibull", [10.339050987080379, 9.407081472267267, 8.290307990293726, 6.86807106825054, 5.270464416815674, 4.024262683728496, 3.2115072791138863, 2.626368566758339, 2.1483995786933674, 1.8428106906483197, 2.238282376060137, 3.4570402637953612, 5.270464416815672, 7.988879097347591, 10.856320337357081, 11.08757248549587], [603.4347382509254, 584.708969666982, 563.5583142459487, 535.046786555573, 498.6499270979302, 467.40566826944337, 449.1388245630714, 444.1238662236455, 463.4530039013989, 568.7106062268597, 786.0914658450348, 827.179515232811, 777.9981413910293, 714.8822989161209, 657.8907073256596, 624.7119170123789]], "rivals": ["gamma", "lognormal"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "83b70b2fb3a692a98004d46565678db238c52bef3ecdb34654f7eec9a166ed51", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "96f5190f330e5eccb7827ffbcf1a5adf0cf8a6b17e91e2524c34a17f272cc9d0", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 305.86573641737095], "failures": 3, "unit": "days"}}', 305.86573641737095, 161.8213022126755, 441.6734919045592, 0.4044406249294839, 0.752733946066817, 0.34686463244725585, 0.8234148058271151, 0.957467698361566, 0.007941591931644787, 449.6990821625042, NULL, 449.6990821625042, 100, 900, 9, 1.1770645255322139, NULL, 0.75, 0, NULL, 0.16212216404049434, 284.68762203031406, 327.03088916436906, 258.71085964886043, 353.0313442136786, 700, NULL, 4, 3, NULL, '2024-01-01 00:00:00', 0.47887835941592516, 286.0919981383589, NULL, NULL, NULL, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 3 failures.', 1.6356496110006795, 597.4210204179982, NULL, NULL, 0.47887835941592516, 286.0919981383589, 207.05055454972938, 594.1367176573151, 0, 0),
	(2, 'compressor', 'hours', 'used_minimal_repair', 'Buy new units and repair each failure and replace at 3,591 hours, which is expected to save 29% against today''s practice of running to failure (41% if the fit is exact: 0.434 EUR per hour against 0.737 EUR).', 'medium', 'it rests on 11 failures; within the bounds it could cost 19% more than the best', 'failures', 'illustration', 'a07c945ddcec3625994cc8ae6fa10134288daeb622917ea389a92850ac4fb2ff', '{"lifetime": [["weibull", 2.202165996948691, 6371.559002106894]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 1986.0, "currency": "EUR", "present_ages": [24.0, 7096.0], "repair_reach": null}, "edge": ["weibull", [3.5252136116469357, 3.33322426660837, 3.0431300321756067, 2.6485093271398235, 2.202165996948691, 1.826450606818599, 1.5559108573411868, 1.3600480198632374, 1.2268389247233238, 1.2056116477452636, 1.3871295109844595, 1.7385041556277494, 2.2021659969486906, 2.7818858915749036, 3.351535209326226, 3.583175111429635], [6154.341524197518, 5860.037475972307, 5577.511659535344, 5275.601879436013, 4990.409217769904, 4819.728763085152, 4815.799285993557, 5029.514082831424, 5647.402640406965, 7011.516794113223, 8535.314779196744, 8956.133209517926, 8580.043135445405, 7869.556702854437, 7097.630626197134, 6528.743057718363]], "rivals": ["gamma"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "a07c945ddcec3625994cc8ae6fa10134288daeb622917ea389a92850ac4fb2ff", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "17c8de921c0e311634ff21458d7cb66d4bca4a864c1e604a62d113834e6de1e4", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2, 8], 16998.0, [], []]], "choice": ["used_minimal_repair", 3590.7016783071663], "failures": 11, "unit": "hours"}}', 3590.7016783071663, 2684.786334564405, 16605.284045912165, 0.43363588418469706, 0.38826678794208846, 0.07061379307716664, 0.5317455356934241, 0.9716499640558209, 6.169415837753434e-05, 2814.7618282722124, NULL, 3102.5378052171945, 900, 4000, 4.444444444444445, 3.6137530656190804, NULL, 0.75, 0, NULL, 0.22097657013866864, 3154.75382489595, 4082.3264009670625, 2686.751826752507, 4772.349888108136, 7944, 1.311239205305044, 2, 11, NULL, '2024-01-01 00:00:00', 0.28393585351179534, 2058.4088749360085, '2024-01-01', 1.375, 1.3749999908340018, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 11 failures (18% of them repaired).', 0.7370032260461613, 7537.331992774092, NULL, NULL, 0.2889008513349041, 2177.5416295062446, 319.04341838562186, 4603.888567393175, 900, 0.4133101235837563),
	(2, 'pump-seal', 'days', 'age', 'Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR).', 'medium', 'within the bounds it could cost 0.2% more than today''s practice', 'modes', 'illustration', '108f88ff2c6dbe841ded9a3d0630174f3400b6f166e5f93722a47446d04b28fc', '{"lifetime": [["weibull", 1.3998565956975102, 813.0394712618016], ["weibull", 5.960225206356321, 513.5505800737062]], "terms": {"preventive_cost": 400.0, "failure_cost": 3200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": null, "rivals": [], "paths": null, "moved": "The recommendation moved from age at 312 days to age at 253 days, after a change in `failure_cost` (1600 to 3200). Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "108f88ff2c6dbe841ded9a3d0630174f3400b6f166e5f93722a47446d04b28fc", "settings": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "own_unit": false}, "records": "7f04cc94d3aeaa61625c9bdf0ac01e94d40863a837fd0153324c4d0568d401ca", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["age", 252.80029250188133], "failures": 28, "unit": "days"}}', 252.80029250188133, 186.3941207860136, 325.6877815427468, 3.987990228989732, 0.5124677924205866, 0.3445275356354757, 0.631212324589097, 0.9999, NULL, 10026.31813263771, 365, 1738.0325805307168, 400, 3200, 8, 1.2147166710717339, NULL, 0.75, 0, NULL, 2.6246648366735967, 222.09508841735854, 283.9359686569413, 186.2507627191377, 321.9637676091392, 632, 0.554058359911303, 4, 28, NULL, '2024-01-01 00:00:00', 0.4938165766216188, 9702.418010678399, '2024-01-01', 3.5, 3.4999999766675627, 'EUR', 'age', 'Today''s practice is replacing at 365 days, as set.', 4.526686830099241, 9077.881106971468, 8.026237736710016, 11726.333333333334, 0.13122438133794279, 1904.4621094740098, -10.616237709010676, 3868.747440554443, 1200, 0.6300991729005446);
INSERT INTO public.classes VALUES
	(6, 2, 'lamp', 'days', 'gamma', 'lighting', 20, 90, 4, NULL, NULL, NULL, NULL, NULL, NULL, '2023-09-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6, 3, 'gearbox', 'days', NULL, NULL, 3000, 20000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.decisions VALUES
	(1, 'pump-seal', NULL, 'accept', 'Planning', NULL, NULL, 'age', NULL, 312.3296581913725, NULL, NULL, '2024-01-01', '2026-12-23 21:06:20'),
	(2, 'pump-seal', 'P-2', 'override', 'Planning', 'With the spring stop', NULL, 'age', 'plan', 312.3296581913725, 75, '2024-04-12', '2024-01-01', '2026-12-23 21:06:21'),
	(3, 'compressor', 'C-1', 'override', 'Zoë O''Neill', NULL, 'run_to_failure', 'used_minimal_repair', 'replace_now', 3590.7016783071663, 7096, NULL, '2024-01-01', '2026-12-23 21:06:30'),
	(4, 'lamp', '007', 'reject', 'Planning', '50% are due to go', NULL, 'block', 'plan', 186.23057342223078, 122, NULL, '2024-01-01', '2026-12-23 21:06:32');
INSERT INTO public.events VALUES
	(2, 2, 'pump-seal', 'P-1', 'install', NULL, 'W-1', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL),
	(2, 3, 'pump-seal', 'P-1', 'failure', 'wear', 'W-2', NULL, 2670, '2017-02-17 00:00:00', NULL, NULL, NULL),
	(2, 4, 'pump-seal', 'P-1', 'failure', 'leak', 'W-3', NULL, 2940, '2017-07-09 00:00:00', NULL, NULL, NULL),
	(2, 5, 'pump-seal', 'P-1', 'failure', 'leak', 'W-4', NULL, 3051, '2017-11-02 00:00:00', NULL, NULL, NULL),
	(2, 6, 'pump-seal', 'P-1', 'failure', 'wear', 'W-5', NULL, 2704, '2019-05-09 00:00:00', NULL, NULL, NULL),
	(2, 7, 'pump-seal', 'P-1', 'failure', 'leak', 'W-6', NULL, 3155, '2020-06-28 00:00:00', NULL, NULL, NULL),
	(2, 8, 'pump-seal', 'P-1', 'failure', 'leak', 'W-7', NULL, 2761, '2021-09-14 00:00:00', NULL, NULL, NULL),
	(2, 9, 'pump-seal', 'P-1', 'failure', 'wear', 'W-8', NULL, 2872, '2022-07-19 00:00:00', NULL, NULL, NULL),
	(2, 10, 'pump-seal', 'P-1', 'failure', 'leak', 'W-9', NULL, 3094, '2023-04-01 00:00:00', NULL, NULL, NULL),
	(2, 11, 'pump-seal', 'P-2', 'install', NULL, 'W-10', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL),
	(2, 12, 'pump-seal', 'P-2', 'failure', 'leak', 'W-11', NULL, 3211, '2016-07-16 00:00:00', NULL, NULL, NULL),
	(2, 13, 'pump-seal', 'P-2', 'failure', 'wear', 'W-12', NULL, 3007, '2017-11-11 00:00:00', NULL, NULL, NULL),
	(2, 14, 'pump-seal', 'P-2', 'failure', 'wear', 'W-13', NULL, 2870, '2019-04-25 00:00:00', NULL, NULL, NULL),
	(2, 15, 'pump-seal', 'P-2', 'failure', 'wear', 'W-14', NULL, 3134, '2020-04-22 00:00:00', NULL, NULL, NULL),
	(2, 16, 'pump-seal', 'P-2', 'failure', 'wear', 'W-15', NULL, 2825, '2021-08-12 00:00:00', NULL, NULL, NULL),
	(2, 17, 'pump-seal', 'P-2', 'failure', 'leak', 'W-16', NULL, 2862, '2022-02-11 00:00:00', NULL, NULL, NULL),
	(2, 18, 'pump-seal', 'P-2', 'failure', 'wear', 'W-17', NULL, 3170, '2023-07-03 00:00:00', NULL, NULL, NULL),
	(2, 19, 'pump-seal', 'P-2', 'failure', 'leak', 'W-18', NULL, 2857, '2023-10-18 00:00:00', NULL, NULL, NULL),
	(2, 20, 'pump-seal', 'P-3', 'install', NULL, 'W-19', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL),
	(2, 21, 'pump-seal', 'P-3', 'failure', 'wear', 'W-20', NULL, 2695, '2017-06-05 00:00:00', NULL, NULL, NULL),
	(2, 22, 'pump-seal', 'P-3', 'failure', 'wear', 'W-21', NULL, 3510, '2019-02-13 00:00:00', NULL, NULL, NULL),
	(2, 23, 'pump-seal', 'P-3', 'failure', 'leak', 'W-22', NULL, 3118, '2019-10-30 00:00:00', NULL, NULL, NULL),
	(2, 24, 'pump-seal', 'P-3', 'failure', 'wear', 'W-23', NULL, 2930, '2021-03-04 00:00:00', NULL, NULL, NULL),
	(2, 25, 'pump-seal', 'P-3', 'failure', 'wear', 'W-24', NULL, 3056, '2022-11-26 00:00:00', NULL, NULL, NULL),
	(2, 26, 'pump-seal', 'P-4', 'install', NULL, 'W-25', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL),
	(2, 27, 'pump-seal', 'P-4', 'failure', 'leak', 'W-26', NULL, 3001, '2017-04-08 00:00:00', NULL, NULL, NULL),
	(2, 28, 'pump-seal', 'P-4', 'failure', 'wear', 'W-27', NULL, 3291, '2018-03-14 00:00:00', NULL, NULL, NULL),
	(2, 29, 'pump-seal', 'P-4', 'failure', 'wear', 'W-28', NULL, 3102, '2019-01-25 00:00:00', NULL, NULL, NULL),
	(2, 30, 'pump-seal', 'P-4', 'failure', 'wear', 'W-29', NULL, 3085, '2020-04-05 00:00:00', NULL, NULL, NULL),
	(2, 31, 'pump-seal', 'P-4', 'failure', 'wear', 'W-30', NULL, 3167, '2021-04-02 00:00:00', NULL, NULL, NULL),
	(2, 32, 'pump-seal', 'P-4', 'failure', 'wear', 'W-31', NULL, 2820, '2022-07-31 00:00:00', NULL, NULL, NULL),
	(2, 33, 'pump-seal', 'P-4', 'failure', 'leak', 'W-32', NULL, 2765, '2022-11-01 00:00:00', NULL, NULL, NULL),
	(2, 34, 'compressor', 'C-1', 'install', NULL, 'W-33', 0, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL),
	(2, 35, 'compressor', 'C-1', 'failure', NULL, 'W-34', 7944, NULL, '2017-10-24 00:00:00', NULL, NULL, NULL),
	(2, 36, 'compressor', 'C-1', 'failure', NULL, 'W-35', 12264, NULL, '2018-10-19 00:00:00', NULL, NULL, NULL),
	(2, 37, 'compressor', 'C-1', 'preventive', NULL, 'W-36', 18852, NULL, '2020-04-20 00:00:00', NULL, NULL, NULL),
	(2, 38, 'compressor', 'C-1', 'failure', NULL, 'W-37', 23784, NULL, '2021-06-05 00:00:00', NULL, NULL, NULL),
	(2, 39, 'compressor', 'C-1', 'failure', NULL, 'W-38', 29472, NULL, '2022-09-22 00:00:00', NULL, NULL, NULL),
	(2, 40, 'compressor', 'C-1', 'repair', NULL, 'W-39', 30552, NULL, '2022-12-21 00:00:00', NULL, NULL, NULL),
	(2, 41, 'compressor', 'C-2', 'install', NULL, 'W-40', 0, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL),
	(2, 42, 'compressor', 'C-2', 'failure', NULL, 'W-41', 7272, NULL, '2017-08-29 00:00:00', NULL, NULL, NULL),
	(2, 43, 'compressor', 'C-2', 'failure', NULL, 'W-42', 11244, NULL, '2018-07-26 00:00:00', NULL, NULL, NULL),
	(2, 44, 'compressor', 'C-2', 'preventive', NULL, 'W-43', 18828, NULL, '2020-04-18 00:00:00', NULL, NULL, NULL),
	(2, 45, 'compressor', 'C-2', 'failure', NULL, 'W-44', 23760, NULL, '2021-06-03 00:00:00', NULL, NULL, NULL),
	(2, 46, 'compressor', 'C-2', 'failure', NULL, 'W-45', 29544, NULL, '2022-09-28 00:00:00', NULL, NULL, NULL),
	(2, 47, 'compressor', 'C-2', 'repair', NULL, 'W-46', 30624, NULL, '2022-12-27 00:00:00', NULL, NULL, NULL),
	(2, 48, 'fan-bearing', 'F-1', 'install', NULL, 'W-47', NULL, NULL, '2019-01-05 00:00:00', NULL, NULL, NULL),
	(2, 49, 'fan-bearing', 'F-1', 'failure', NULL, 'W-48', NULL, NULL, '2020-12-10 00:00:00', NULL, NULL, NULL),
	(2, 50, 'fan-bearing', 'F-1', 'failure', NULL, 'W-49', NULL, NULL, '2022-03-18 00:00:00', NULL, NULL, NULL),
	(2, 51, 'fan-bearing', 'F-2', 'install', NULL, 'W-50', NULL, NULL, '2019-06-04 00:00:00', NULL, NULL, NULL),
	(2, 52, 'fan-bearing', 'F-2', 'failure', NULL, 'W-51', NULL, NULL, '2021-12-30 00:00:00', NULL, NULL, NULL),
	(2, 53, 'fan-bearing', 'F-2', 'failure', NULL, 'W-52', NULL, NULL, '2023-04-13 00:00:00', NULL, NULL, NULL),
	(2, 54, 'fan-bearing', 'F-3', 'install', NULL, 'W-53', NULL, NULL, '2019-11-01 00:00:00', NULL, NULL, NULL),
	(2, 55, 'fan-bearing', 'F-3', 'failure', NULL, 'W-54', NULL, NULL, '2021-10-06 00:00:00', NULL, NULL, NULL),
	(2, 56, 'fan-bearing', 'F-3', 'failure', NULL, 'W-55', NULL, NULL, '2023-02-08 00:00:00', NULL, NULL, NULL),
	(3, 2, '', 'B-1', NULL, NULL, 'T-1', NULL, NULL, '2019-03-05 02:30:00', NULL, NULL, '{"description": "Belt torn at the splice"}'),
	(3, 3, '', 'B-1', NULL, NULL, 'T-2', NULL, NULL, '2020-08-11 14:00:00', NULL, NULL, '{"description": "Belt torn"}'),
	(3, 5, '', 'B-1', NULL, NULL, 'T-4', NULL, NULL, '2022-05-19 23:00:00', NULL, NULL, '{"description": "Main belt torn again"}'),
	(3, 6, '', 'B-1', NULL, NULL, 'T-5', NULL, NULL, '2023-06-30 12:15:00', NULL, NULL, '{"description": "Painted the guard"}'),
	(3, 7, '', 'B-1', NULL, NULL, 'T-6', NULL, NULL, '2023-11-21 03:45:00', NULL, NULL, '{"description": "Belt torn by a stone"}'),
	(8, 2, 'compressor', 'C-2', 'failure', NULL, 'L-1', 35040, NULL, '2023-12-30 00:00:00', NULL, NULL, NULL);
INSERT INTO public.findings VALUES
	(1, 'belt', NULL, NULL, 'unknown_start', 'info', '1 failure fell in a first life whose start is not on record, so the age is unknown and the fit leaves that life out. Add an install event to bring it in. Assets: B-1.'),
	(1, 'fan-bearing', NULL, NULL, 'condition_measured', 'info', 'A replay of 9 lives, each forecast from the others, uses 100% of a life with 5.7% failing first. Due dates allow a 0.1% chance of reaching the limit.'),
	(1, 'gearbox', NULL, NULL, 'no_failures', 'warning', 'No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.'),
	(1, 'pump-seal', NULL, NULL, 'modes_combined', 'info', 'The policies use the combined lifetime of 2 failure modes (shapes: leak 1.4, wear 5.96), not the single fit. See `wearout show modes`.'),
	(1, '', 'lamp', '009', 'rejected_row', 'warning', 'lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.'),
	(1, '', NULL, NULL, 'orders_unmatched', 'warning', '1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.'),
	(2, 'pump-seal', NULL, NULL, 'modes_combined', 'info', 'The policies use the combined lifetime of 2 failure modes (shapes: leak 1.4, wear 5.96), not the single fit. See `wearout show modes`.'),
	(2, 'pump-seal', NULL, NULL, 'recommendation_moved', 'warning', 'The recommendation moved from age at 312 days to age at 253 days, after a change in `failure_cost` (1600 to 3200). Check that the change is right.'),
	(2, '', 'lamp', '009', 'rejected_row', 'warning', 'lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.'),
	(2, '', NULL, NULL, 'orders_unmatched', 'warning', '1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
INSERT INTO public.fits VALUES
	(1, 'belt', 'weibull', 'data', true, 11.482483198906909, 598.9259081099727, 3.7634931310240685, 24.478360846574347, 515.0909798747545, 695.1836270032535, 492.33297283483535, 306.5251522398236, 574.0423109547231, 572.983323726004, -16.324678204945496, 36.64935640989099, 11.482483198906909, 598.9259081099727, 3, 1, NULL, NULL, NULL, NULL),
	(1, 'belt', 'gamma', 'data', false, 125.0572920816779, 4.590035109675135, 14.48544445546813, 443.0749510227737, 1.2937066271850195, 40.192925632908896, 509.29639096611004, 369.5268653976096, 565.1208815031291, 574.0173613757999, -16.06362422580431, 36.12724845160862, 125.0572920816779, 4.590035109675135, 3, 1, NULL, NULL, NULL, NULL),
	(1, 'compressor', 'weibull', 'data', true, 2.0840145149919467, 6670.2235234591935, 1.0875483367585608, 3.4815909387312467, 4927.9441403601495, 9985.376552888007, 2265.578468479419, 810.3701032963921, 3686.021368425215, 5908.113970028925, -96.38994680204948, 196.77989360409896, 2.0840145149919467, 6670.2235234591935, 10, 4, NULL, NULL, NULL, NULL),
	(1, 'compressor', 'gamma', 'data', false, 2.5271836234725034, 2486.3867730614056, 0.9783609306356998, 5.331413148827649, 1056.6722274884016, 8508.188122132076, 2040.7210023873083, 660.004834435389, 3346.6863486164007, 6283.555934499428, -96.92572880875595, 197.8514576175119, 2.5271836234725034, 2486.3867730614056, 10, 4, NULL, NULL, NULL, NULL),
	(1, 'fan-bearing', 'weibull', 'data', true, 4.129545171745714, 722.9748157322128, 2.0927426335448467, 6.907059798452753, 581.1028775784368, 926.0521341644662, 419.23484199224157, 229.24459159200364, 571.2026580437222, 656.500400368151, -40.29365024515682, 84.58730049031364, 4.129545171745714, 722.9748157322128, 6, 3, NULL, NULL, NULL, NULL),
	(1, 'fan-bearing', 'gamma', 'data', false, 14.113052844719194, 46.36192524040173, 3.9434389727184547, 35.82520314733843, 17.815792351358045, 183.85162500427796, 443.3660759980451, 274.8066860830807, 557.4343993399682, 654.3083009007103, -39.95597919395396, 83.91195838790792, 14.113052844719194, 46.36192524040173, 6, 3, NULL, NULL, NULL, NULL),
	(1, 'lamp', 'gamma', 'data', true, 6.585944257137399, 85.6961618617443, 2.9114368430968707, 12.62811158950111, 43.642588660753596, 205.7177525303045, 307.1942506447341, 192.2646729813801, 398.74701934974115, 564.3901450720718, -86.15125164187852, 176.30250328375703, 6.585944257137399, 85.6961618617443, 14, 3, NULL, NULL, NULL, NULL),
	(1, 'lamp', 'weibull', 'data', false, 2.4425893349395564, 637.6651052398695, 1.6103997222291209, 3.3930082553495833, 501.0194760750071, 807.3172496109215, 253.7905272787882, 139.81924453693352, 370.73922740176243, 565.4762994505606, -87.49614303216485, 178.9922860643297, 2.4425893349395564, 637.6651052398695, 14, 3, NULL, NULL, NULL, NULL),
	(1, 'pump-seal', 'weibull', 'data', true, 2.79499874866386, 435.36031931229365, 2.0044591552852804, 3.742599010959643, 377.7556539106549, 501.85892832603156, 194.6169524820703, 133.16077136640794, 252.14603358357, 387.6407716991363, -182.78065203066808, 369.56130406133616, 2.79499874866386, 435.36031931229365, 28, 4, NULL, NULL, NULL, NULL),
	(1, 'pump-seal', 'gamma', 'data', false, 4.411696357741424, 88.75653331573245, 2.5780379890033154, 7.005705554504824, 54.217405784365894, 160.83109885012067, 179.59345420789492, 124.23540257205951, 229.30633496075248, 391.56687475477224, -185.1639540807644, 374.3279081615288, 4.411696357741424, 88.75653331573245, 28, 4, NULL, NULL, NULL, NULL),
	(1, 'valve', 'weibull', 'data', true, 5.270464416815674, 597.4647351244322, 1.8390085531794393, 11.228435360071991, 443.88127340443634, 831.5257963249348, 389.83291156377146, 157.2446755126383, 541.9768310148991, 550.2400966239866, -18.635024651104512, 41.270049302209024, 5.270464416815674, 597.4647351244322, 3, 1, NULL, NULL, NULL, NULL),
	(1, 'valve', 'gamma', 'data', false, 21.525277341215794, 25.42585292664018, 3.040315101683387, 74.80501949883141, 7.246486659250327, 204.98313029375262, 402.6053763606003, 191.76143409772442, 521.3909367816656, 547.2985358828931, -18.548676719450167, 41.097353438900335, 21.525277341215794, 25.42585292664018, 3, 1, NULL, NULL, NULL, NULL),
	(2, 'compressor', 'weibull', 'data', true, 2.202165996948691, 6371.559002106894, 1.193781084712546, 3.587818494223592, 4795.278426913689, 8960.567060692087, 2293.2179171075245, 900.5540631738086, 3629.25727303146, 5642.828320890142, -104.59652520963492, 213.19305041926984, 2.202165996948691, 6371.559002106894, 11, 4, NULL, NULL, NULL, NULL),
	(2, 'compressor', 'gamma', 'data', false, 2.764770990299879, 2142.2863195749533, 1.1057243096122116, 5.688705700133582, 957.7411572061505, 6616.873247328923, 2056.362045625754, 740.8216957511703, 3272.8474385149616, 5922.931069277127, -105.28143500896928, 214.56287001793856, 2.764770990299879, 2142.2863195749533, 11, 4, NULL, NULL, NULL, NULL),
	(2, 'pump-seal', 'weibull', 'data', true, 2.79499874866386, 435.36031931229365, 2.0044591552852804, 3.742599010959643, 377.7556539106549, 501.85892832603156, 194.6169524820703, 133.16077136640794, 252.14603358357, 387.6407716991363, -182.78065203066808, 369.56130406133616, 2.79499874866386, 435.36031931229365, 28, 4, NULL, NULL, NULL, NULL),
	(2, 'pump-seal', 'gamma', 'data', false, 4.411696357741424, 88.75653331573245, 2.5780379890033154, 7.005705554504824, 54.217405784365894, 160.83109885012067, 179.59345420789492, 124.23540257205951, 229.30633496075248, 391.56687475477224, -185.1639540807644, 374.3279081615288, 4.411696357741424, 88.75653331573245, 28, 4, NULL, NULL, NULL, NULL);
INSERT INTO public.heads VALUES
	('', 2, 2, NULL),
	('belt', 1, 2, NULL),
	('fan-bearing', 1, 2, NULL),
	('gearbox', 1, 2, NULL),
	('lamp', 1, 2, NULL),
	('valve', 1, 2, NULL),
	('compressor', 2, 2, NULL),
	('pump-seal', 2, 2, NULL);
INSERT INTO public.imports VALUES
	(1, 'lifetimes.csv', 'lifetimes', 'file', '7aa9c3fd490b18d9595c2fb733a1911916f2dd2d1ee8ab831e3321cdbbd21e42', '6cda2a4bbecba815a11014936b568f1e41104b1b3b752dae86a166409f54d6b7', 17, 1, '2026-12-23 21:06:03', '2266d51994f3fe1f5d6e4ca3add8a23018f93b1c76f0c0a194751bba109d6018', NULL, '{}'),
	(2, 'orders.csv', 'events', 'file', '2c0b3f9eb9537af3f36cc3fc50eee569a3083ce59bee39774f4f33f7bc61db7c', '0ee27b021d1f0d7189892263e8c338b3b77c9a0e4a256ee6f3c9857c12041a73', 55, 0, '2026-12-23 21:06:05', '5fe57be3de8f0fc517295adf7aabf76a5b12a3c110433c23d9f49ba5d676e273', NULL, '{}'),
	(3, 'text-orders.csv', 'events', 'file', 'a92f53d6519b15c071b2e0bfc4bbbc7924ae60934ba4aee40d548b962c7b325e', '0d5cd46b2d682cd9910c7acc71b7215da901f9fcf4e4472b07807e12644ebce4', 5, 0, '2026-12-23 21:06:08', '81b9c91a60e1e71ec9f8568732980bb82430cca43ecd8d410015c97be1751e28', NULL, '{}'),
	(4, 'readings.csv', 'readings', 'file', 'c9c7144077eeb0f921f8c5dcc203dbd129d39416a86b203a6c1149d6c55654a1', '7f4478b75090e55dd543a73521bb7703da523b660030cca5deee2f223cf530f7', 57, 0, '2026-12-23 21:06:11', 'd9cedea05b379ea1f8da4d7bb7da81dcaca830887baf1f6fefb9928c8ed662fb', NULL, '{}'),
	(5, 'assets.csv', 'assets', 'file', 'c499d06b36a43dc8e58d78d018f60f88a2e67b6211e160540110f6bc0267cb44', '28c956358ca2e6f153845f0b722600bbcf7b4736822be13e9f401a83598f1517', 3, 0, '2026-12-23 21:06:12', '49441afd38e6f4ec3c6e706f5df8d78dcd66e273f664a40e290d5e32bdd979f7', NULL, '{}'),
	(6, 'classes.csv', 'classes', 'file', '58e142efc7d4f06399ec427353c417768df6d524d515d52f6a830e6117dec4c4', '8178403765edd9dcbc135fe7f63347c601a5859211d3dfeb3dfa7259d4b5e497', 2, 0, '2026-12-23 21:06:13', '20f496275541179cec9a8d334e4209e2805f36384db75975ac2110fbb2581943', NULL, '{}'),
	(8, 'late-orders.csv', 'events', 'file', 'dfc9ff4661d975b7957fc4ead8c023361d2d77d6287a04a67558f897d043f115', '35810720b4dfce7f2d1c8dc7d6a20ed67fc1c5681935403f8d591f3cfdcb57da', 1, 0, '2026-12-23 21:06:23', '8b80f0883fd7b1dac9506b958970db012b687cab8d015d57f89c89d7c3040a12', NULL, '{}'),
	(7, 'source bench', 'lifetimes', 'source', '77104f949567695ddea529e86f74857e144fd95c81fc5b8aa6b66486c104f783', NULL, 4, 0, '2026-12-23 21:06:15', '', NULL, NULL);
INSERT INTO public.lifetimes VALUES
	(1, 2, 'lamp', NULL, 'failed', NULL, 430, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 3, 'lamp', NULL, 'failed', NULL, 474, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 4, 'lamp', NULL, 'failed', NULL, 487, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 5, 'lamp', NULL, 'failed', NULL, 630, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 6, 'lamp', NULL, 'failed', NULL, 265, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 7, 'lamp', NULL, 'failed', NULL, 753, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 8, 'lamp', NULL, 'failed', NULL, 485, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 9, 'lamp', NULL, 'failed', NULL, 1250, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 10, 'lamp', NULL, 'failed', NULL, 269, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 11, 'lamp', NULL, 'failed', NULL, 470, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 12, 'lamp', NULL, 'failed', NULL, 486, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 13, 'lamp', NULL, 'failed', NULL, 729, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 14, 'lamp', NULL, 'failed', NULL, 520, NULL, 430, 2, NULL, NULL, NULL, NULL, NULL),
	(1, 15, 'lamp', NULL, 'removed', NULL, 610, 200, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 16, 'lamp', '007', 'in_service', NULL, 122, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 17, 'lamp', '008', 'in_service', NULL, 60, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(1, 19, 'gearbox', 'G-1', 'in_service', NULL, 1500, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(7, 1, 'valve', 'V-1', 'failed', NULL, 410, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(7, 2, 'valve', 'V-2', 'failed', NULL, 530, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(7, 3, 'valve', 'V-3', 'failed', NULL, 700, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL),
	(7, 4, 'valve', 'V-4', 'in_service', NULL, 300, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.mode_fits VALUES
	(1, 'pump-seal', 'leak', 'weibull', true, 1.3998565956975102, 813.0394712618016, 0.7705850436319668, 2.268753173900711, 541.7662676685013, 1867.9561592779385, 162.91193173395195, 63.03409818178319, 276.97599018930975, 741.0350709973286, 11),
	(1, 'pump-seal', 'wear', 'weibull', true, 5.960225206356321, 513.5505800737062, 4.080372471879179, 8.196416607718232, 472.75773726241306, 561.1120035188189, 352.0539325305277, 287.00049399098856, 404.1571173449059, 476.25522832688193, 17),
	(2, 'pump-seal', 'leak', 'weibull', true, 1.3998565956975102, 813.0394712618016, 0.7705850436319668, 2.268753173900711, 541.7662676685013, 1867.9561592779385, 162.91193173395195, 63.03409818178319, 276.97599018930975, 741.0350709973286, 11),
	(2, 'pump-seal', 'wear', 'weibull', true, 5.960225206356321, 513.5505800737062, 4.080372471879179, 8.196416607718232, 472.75773726241306, 561.1120035188189, 352.0539325305277, 287.00049399098856, 404.1571173449059, 476.25522832688193, 17);
INSERT INTO public.plan_rows VALUES
	(1, NULL, NULL, 5.99775, 6, 6, 0.769, 0, 2, 6.74575, 6, 8, 5089.047499249994, 1972.24999925, 11172.24999925),
	(1, NULL, '2024-01-01', 4.99775, 5, 5, 0.2625, 0, 1, 5.25725, 5, 6, 2995.2199992498818, 1923.24999925, 5923.24999925),
	(1, NULL, '2024-02-01', 0, 0, 0, 0.23475, 0, 1, 0.22825, 0, 1, 985.775, 21.750000000000004, 4021.75),
	(1, NULL, '2024-03-01', 1, 1, 1, 0.27175, 0, 1, 1.26025, 1, 2, 1108.0525, 27.25, 4027.25),
	(1, 'belt', NULL, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(1, 'belt', '2024-01-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(1, 'belt', '2024-02-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(1, 'belt', '2024-03-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(1, 'compressor', NULL, 0, 0, 0, 0.5025, 0, 1, 0.4815, 0, 1, 1978.5, 0, 4000),
	(1, 'compressor', '2024-01-01', 0, 0, 0, 0.19225, 0, 1, 0.18925, 0, 1, 764.5, 0, 4000),
	(1, 'compressor', '2024-02-01', 0, 0, 0, 0.1515, 0, 1, 0.145, 0, 1, 596.25, 0, 4000),
	(1, 'compressor', '2024-03-01', 0, 0, 0, 0.15875, 0, 1, 0.14725, 0, 1, 617.75, 0, 4000),
	(1, 'fan-bearing', NULL, 1, 1, 1, 0.03075, 0, 0, 1.03075, 1, 1, 828.1499992499587, 668.24999925, 668.24999925),
	(1, 'fan-bearing', '2024-01-01', 1, 1, 1, 0.011, 0, 0, 1.011, 1, 1, 680.4499992499889, 623.24999925, 623.24999925),
	(1, 'fan-bearing', '2024-02-01', 0, 0, 0, 0.00725, 0, 0, 0.00725, 0, 0, 59.45, 21.750000000000004, 21.750000000000004),
	(1, 'fan-bearing', '2024-03-01', 0, 0, 0, 0.0125, 0, 0, 0.0125, 0, 0, 88.25, 23.25, 23.25),
	(1, 'lamp', NULL, 1, 1, 1, 0.02275, 0, 0, 1.02275, 1, 1, 6.0475, 4, 4),
	(1, 'lamp', '2024-01-01', 0, 0, 0, 0.003, 0, 0, 0.003, 0, 0, 0.27, 0, 0),
	(1, 'lamp', '2024-02-01', 0, 0, 0, 0.0075, 0, 0, 0.0075, 0, 0, 0.675, 0, 0),
	(1, 'lamp', '2024-03-01', 1, 1, 1, 0.01225, 0, 0, 1.01225, 1, 1, 5.1025, 4, 4),
	(1, 'pump-seal', NULL, 3, 3, 3, 0.21075, 0, 1, 3.21075, 3, 4, 2174.55, 1200, 10200),
	(1, 'pump-seal', '2024-01-01', 3, 3, 3, 0.054, 0, 1, 3.054, 3, 4, 1448.2, 1200, 4400),
	(1, 'pump-seal', '2024-02-01', 0, 0, 0, 0.0685, 0, 1, 0.0685, 0, 1, 329.4, 0, 3200),
	(1, 'pump-seal', '2024-03-01', 0, 0, 0, 0.08825, 0, 1, 0.08825, 0, 1, 396.95, 0, 3200),
	(1, 'valve', NULL, 0.99775, 1, 1, 0.00225, 0, 0, 1, 1, 1, 101.8, 100, 100),
	(1, 'valve', '2024-01-01', 0.99775, 1, 1, 0.00225, 0, 0, 1, 1, 1, 101.8, 100, 100),
	(1, 'valve', '2024-02-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	(1, 'valve', '2024-03-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
INSERT INTO public.plans VALUES
	(1, 2, 4, 3, '1 undecided, 3 with no known age', '2024-01-01', '2026-12-23 21:06:34');
INSERT INTO public.policy_results VALUES
	(1, 'belt', 'run_to_failure', 'Run to failure', false, NULL, 1.5707263418199808, 0.0017452514909110897, 0, 0, 1, NULL),
	(1, 'belt', 'age', 'Replace at 407 days', true, 407.2587226021578, 0.26909672447470007, 2.9147984860231258e-05, 0.002428635381004919, 0.8286800715630063, 0.011859460546870062, NULL),
	(1, 'compressor', 'run_to_failure', 'Run to failure', false, NULL, 0.6770350098680336, 0.0001692587524670084, 0, 0, 1, NULL),
	(1, 'compressor', 'age', 'Replace at 3,620 hours', false, 3620.3272897905804, 0.49938174814731756, 7.357890598056966e-05, 0.00022785124913893208, 0.26239892934834175, 0.2440993534684656, NULL),
	(1, 'compressor', 'block', 'Replace all units together every 3,318 hours', false, 3318.374038135002, 0.5012036684314, 6.503043593195329e-05, 0.00030135240587948357, 0.25970790117767517, 0.1774931260711765, NULL),
	(1, 'compressor', 'minimal_repair', 'Repair each failure and replace at 3,930 hours', false, 3930.2832546281347, 0.440234729486425, 8.449744017086597e-05, 0.0002544345878436223, 0.349760761157337, 0.24930497322977682, NULL),
	(1, 'compressor', 'repair_then_replace', 'Repair failures until 2,933 hours, then replace at the next one', false, 2933.2930905388325, 0.6652001347805483, 0.00017641487068523922, 0, 0.017480447709479763, 1, NULL),
	(1, 'compressor', 'next_opportunity', 'Repair each failure and replace at the first opportunity after 1,183 hours', false, 1182.9289355525664, 0.48015846334248874, 0.0001442499983343832, 0.00023906693501306154, 0.29079226872465525, 0.37632044343742216, NULL),
	(1, 'compressor', 'block_first', 'Replace all units together at the first opportunity, or after 4,382 hours at most', false, 4382.0770701356, 0.5042206389701137, 6.424106520287944e-05, 0.0004340704726982449, 0.2552517497309401, 0.12891747494641845, NULL),
	(1, 'compressor', 'minimal_repair_first', 'Repair each failure and replace at the first opportunity, or after 4,969 hours at most', false, 4969.258620918775, 0.43435558784889033, 7.877711063343877e-05, 0.00041194016066514093, 0.3584444208674613, 0.16053461991458293, NULL),
	(1, 'compressor', 'block_last', 'Replace all units together after 2,869 hours if an opportunity has passed by then, or else at the first', false, 2869.296433762356, 0.5079132676378416, 8.441815861652545e-05, 0.00024862753060291427, 0.249797631976457, 0.2534732060768496, NULL),
	(1, 'compressor', 'minimal_repair_last', 'Repair each failure and replace after 3,857 hours if an opportunity has passed by then, or else at the first', false, 3857.0724827232107, 0.4822980578600428, 0.00012554063118702053, 0.0002133810816207984, 0.2876320266598156, 0.37041188700178285, NULL),
	(1, 'compressor', 'used_age', 'Buy new units and replace at 3,490 hours', false, 3490.1969503430055, 0.4876946278391396, 7.097330297449861e-05, 0.00023976637169546483, 0.27966113903888046, 0.2284011626448388, 0),
	(1, 'compressor', 'used_minimal_repair', 'Buy new units and repair each failure and replace at 3,824 hours', true, 3823.9519410039143, 0.42733861905556236, 8.202219629335526e-05, 0.0002615095627319696, 0.36880868370624076, 0.23876161122939626, 0),
	(1, 'compressor', 'used_repair_then_replace', 'Buy new units and repair failures until 2,933 hours, then replace at the next one', false, 2933.2930905388325, 0.6652001347805483, 0.00017641487068523922, 0, 0.017480447709479763, 1, 0),
	(1, 'fan-bearing', 'run_to_failure', 'Run to failure', false, NULL, 7.920787248696199, 0.0015232283170569614, 0, 0, 1, NULL),
	(1, 'fan-bearing', 'age', 'Replace at 335 days', false, 335.2364481627704, 2.3712782869114193, 0.000123249053008405, 0.002883972018779522, 0.7006259337035289, 0.04098436731660967, NULL),
	(1, 'fan-bearing', 'condition', 'Monitor each unit and replace it at the end of its life', true, NULL, 1.6025878313431083, 8.952057981814929e-05, 0.0014784680271478867, 0.7976731629034851, 0.05709262134969606, NULL),
	(1, 'lamp', 'run_to_failure', 'Run to failure', false, NULL, 0.15946415929801028, 0.0017718239922001142, 0, 0, 1, NULL),
	(1, 'lamp', 'age', 'Replace at 302 days', false, 301.5868328838025, 0.08960881411266587, 0.00031529382676140214, 0.003061618485206984, 0.4380629822579576, 0.09336749007190503, NULL),
	(1, 'lamp', 'block', 'Replace all units together every 186 days', true, 186.23057342223078, 0.027169725194440494, 6.323305347351908e-05, 0.005369687595455944, 0.8296186095104601, 0.01163886932270563, NULL),
	(1, 'pump-seal', 'run_to_failure', 'Run to failure', false, NULL, 4.089976176948406, 0.0025562351105927537, 0, 0, 1, NULL),
	(1, 'pump-seal', 'age', 'Replace at 312 days', true, 312.3296581913725, 2.5912870221435083, 0.0009648311680403473, 0.002618892883197381, 0.3664298005576876, 0.26922585395689685, NULL),
	(1, 'valve', 'run_to_failure', 'Run to failure', false, NULL, 1.6356496110006795, 0.0018173884566674218, 0, 0, 1, NULL),
	(1, 'valve', 'age', 'Replace at 306 days', true, 305.86573641737095, 0.4044406249294839, 9.496885766230798e-05, 0.003189686530334067, 0.752733946066817, 0.028912883223417406, NULL),
	(2, 'compressor', 'run_to_failure', 'Run to failure', false, NULL, 0.7088643801534281, 0.00017721609503835702, 0, 0, 1, NULL),
	(2, 'compressor', 'age', 'Replace at 3,400 hours', false, 3400.3873090008315, 0.5036334247838123, 7.037470556489862e-05, 0.0002468162250269088, 0.28952076182075215, 0.2218685932589407, NULL),
	(2, 'compressor', 'block', 'Replace all units together every 3,108 hours', false, 3108.4132459867446, 0.5035067521019787, 6.153517865307809e-05, 0.0003217075468620829, 0.28969945986988566, 0.16056450535456745, NULL),
	(2, 'compressor', 'minimal_repair', 'Repair each failure and replace at 3,685 hours', false, 3685.1203324123903, 0.4473798797064154, 8.126179049661944e-05, 0.00027136155940540754, 0.36887803614905357, 0.23044926128458948, NULL),
	(2, 'compressor', 'repair_then_replace', 'Repair failures until 2,676 hours, then replace at the next one', false, 2676.024973865559, 0.6988167766443812, 0.00018358045008958052, 0, 0.014174225409481211, 1, NULL),
	(2, 'compressor', 'next_opportunity', 'Replace at the first opportunity after 1,177 hours', false, 1176.6293867224958, 0.506607072443533, 9.672332859039934e-05, 0.00023942751616387123, 0.28532581601309703, 0.2877378715531862, NULL),
	(2, 'compressor', 'block_first', 'Replace all units together at the first opportunity, or after 3,934 hours at most', false, 3934.3828157289354, 0.5079462569781391, 6.0734096064062505e-05, 0.00045626234090236133, 0.28343661890840366, 0.11747488323213892, NULL),
	(2, 'compressor', 'minimal_repair_first', 'Repair each failure and replace at the first opportunity, or after 4,542 hours at most', false, 4541.686418437139, 0.4418305558203869, 7.620932164915572e-05, 0.0004273784278120343, 0.3767065066455221, 0.15133275527590834, NULL),
	(2, 'compressor', 'block_last', 'Replace all units together after 2,772 hours if an opportunity has passed by then, or else at the first', false, 2771.5390222501865, 0.5187751161134366, 8.673465305039553e-05, 0.00025236551931004164, 0.26816027065550696, 0.25577885274031453, NULL),
	(2, 'compressor', 'minimal_repair_last', 'Repair each failure and replace after 3,791 hours if an opportunity has passed by then, or else at the first', false, 3791.359736521498, 0.5154481626986079, 0.00013832418579010381, 0.00021555878875877682, 0.2728536273933764, 0.3908755033113286, NULL),
	(2, 'compressor', 'used_age', 'Buy new units and replace at 3,285 hours', false, 3285.2438583738062, 0.49099613201731007, 6.775306650641593e-05, 0.0002588045482254663, 0.3073482802013019, 0.20747660887357997, 0),
	(2, 'compressor', 'used_minimal_repair', 'Buy new units and repair each failure and replace at 3,591 hours', true, 3590.7016783071663, 0.43363588418469706, 7.876534008801815e-05, 0.0002784970987819432, 0.38826678794208846, 0.22046913282335756, 0),
	(2, 'compressor', 'used_repair_then_replace', 'Buy new units and repair failures until 2,676 hours, then replace at the next one', false, 2676.024973865559, 0.6988167766443812, 0.00018358045008958052, 0, 0.014174225409481211, 1, 0),
	(2, 'pump-seal', 'run_to_failure', 'Run to failure', false, NULL, 8.179952353896812, 0.0025562351105927537, 0, 0, 1, NULL),
	(2, 'pump-seal', 'age', 'Replace at 253 days', true, 252.80029250188133, 3.987990228989732, 0.0008112281495626038, 0.0034801503759734997, 0.5124677924205866, 0.18903672671505026, NULL);
INSERT INTO public.readings VALUES
	(4, 2, 'fan-bearing', 'F-1', 2.26, NULL, '2019-02-04 00:00:00', NULL),
	(4, 3, 'fan-bearing', 'F-1', 2.88, NULL, '2019-05-05 00:00:00', NULL),
	(4, 4, 'fan-bearing', 'F-1', 3.45, NULL, '2019-08-03 00:00:00', NULL),
	(4, 5, 'fan-bearing', 'F-1', 4.22, NULL, '2019-11-01 00:00:00', NULL),
	(4, 6, 'fan-bearing', 'F-1', 4.84, NULL, '2020-01-30 00:00:00', NULL),
	(4, 7, 'fan-bearing', 'F-1', 5.45, NULL, '2020-04-29 00:00:00', NULL),
	(4, 8, 'fan-bearing', 'F-1', 6.15, NULL, '2020-07-28 00:00:00', NULL),
	(4, 9, 'fan-bearing', 'F-1', 6.79, NULL, '2020-10-26 00:00:00', NULL),
	(4, 10, 'fan-bearing', 'F-1', 2.33, NULL, '2021-01-09 00:00:00', NULL),
	(4, 11, 'fan-bearing', 'F-1', 3.35, NULL, '2021-04-09 00:00:00', NULL),
	(4, 12, 'fan-bearing', 'F-1', 4.28, NULL, '2021-07-08 00:00:00', NULL),
	(4, 13, 'fan-bearing', 'F-1', 5.3, NULL, '2021-10-06 00:00:00', NULL),
	(4, 14, 'fan-bearing', 'F-1', 6.27, NULL, '2022-01-04 00:00:00', NULL),
	(4, 15, 'fan-bearing', 'F-1', 2.23, NULL, '2022-04-17 00:00:00', NULL),
	(4, 16, 'fan-bearing', 'F-1', 2.89, NULL, '2022-07-16 00:00:00', NULL),
	(4, 17, 'fan-bearing', 'F-1', 3.55, NULL, '2022-10-14 00:00:00', NULL),
	(4, 18, 'fan-bearing', 'F-1', 4.25, NULL, '2023-01-12 00:00:00', NULL),
	(4, 19, 'fan-bearing', 'F-1', 4.94, NULL, '2023-04-12 00:00:00', NULL),
	(4, 20, 'fan-bearing', 'F-1', 5.61, NULL, '2023-07-11 00:00:00', NULL),
	(4, 21, 'fan-bearing', 'F-1', 6.36, NULL, '2023-10-09 00:00:00', NULL),
	(4, 22, 'fan-bearing', 'F-2', 2.03, NULL, '2019-07-04 00:00:00', NULL),
	(4, 23, 'fan-bearing', 'F-2', 2.56, NULL, '2019-10-02 00:00:00', NULL),
	(4, 24, 'fan-bearing', 'F-2', 3.13, NULL, '2019-12-31 00:00:00', NULL),
	(4, 25, 'fan-bearing', 'F-2', 3.61, NULL, '2020-03-30 00:00:00', NULL),
	(4, 26, 'fan-bearing', 'F-2', 4.13, NULL, '2020-06-28 00:00:00', NULL),
	(4, 27, 'fan-bearing', 'F-2', 4.62, NULL, '2020-09-26 00:00:00', NULL),
	(4, 28, 'fan-bearing', 'F-2', 5.2, NULL, '2020-12-25 00:00:00', NULL),
	(4, 29, 'fan-bearing', 'F-2', 5.53, NULL, '2021-03-25 00:00:00', NULL),
	(4, 30, 'fan-bearing', 'F-2', 6.05, NULL, '2021-06-23 00:00:00', NULL),
	(4, 31, 'fan-bearing', 'F-2', 6.66, NULL, '2021-09-21 00:00:00', NULL),
	(4, 32, 'fan-bearing', 'F-2', 7.08, NULL, '2021-12-20 00:00:00', NULL),
	(4, 33, 'fan-bearing', 'F-2', 2.3, NULL, '2022-01-29 00:00:00', NULL),
	(4, 34, 'fan-bearing', 'F-2', 3.22, NULL, '2022-04-29 00:00:00', NULL),
	(4, 35, 'fan-bearing', 'F-2', 4.29, NULL, '2022-07-28 00:00:00', NULL),
	(4, 36, 'fan-bearing', 'F-2', 5.27, NULL, '2022-10-26 00:00:00', NULL),
	(4, 37, 'fan-bearing', 'F-2', 6.18, NULL, '2023-01-24 00:00:00', NULL),
	(4, 38, 'fan-bearing', 'F-2', 2.2, NULL, '2023-05-13 00:00:00', NULL),
	(4, 39, 'fan-bearing', 'F-2', 2.77, NULL, '2023-08-11 00:00:00', NULL),
	(4, 40, 'fan-bearing', 'F-2', 3.43, NULL, '2023-11-09 00:00:00', NULL),
	(4, 41, 'fan-bearing', 'F-3', 2.22, NULL, '2019-12-01 00:00:00', NULL),
	(4, 42, 'fan-bearing', 'F-3', 2.84, NULL, '2020-02-29 00:00:00', NULL),
	(4, 43, 'fan-bearing', 'F-3', 3.55, NULL, '2020-05-29 00:00:00', NULL),
	(4, 44, 'fan-bearing', 'F-3', 4.21, NULL, '2020-08-27 00:00:00', NULL),
	(4, 45, 'fan-bearing', 'F-3', 4.84, NULL, '2020-11-25 00:00:00', NULL),
	(4, 46, 'fan-bearing', 'F-3', 5.43, NULL, '2021-02-23 00:00:00', NULL),
	(4, 47, 'fan-bearing', 'F-3', 6.16, NULL, '2021-05-24 00:00:00', NULL),
	(4, 48, 'fan-bearing', 'F-3', 6.75, NULL, '2021-08-22 00:00:00', NULL),
	(4, 49, 'fan-bearing', 'F-3', 2.26, NULL, '2021-11-05 00:00:00', NULL),
	(4, 50, 'fan-bearing', 'F-3', 3.29, NULL, '2022-02-03 00:00:00', NULL),
	(4, 51, 'fan-bearing', 'F-3', 4.18, NULL, '2022-05-04 00:00:00', NULL),
	(4, 52, 'fan-bearing', 'F-3', 5.06, NULL, '2022-08-02 00:00:00', NULL),
	(4, 53, 'fan-bearing', 'F-3', 6.04, NULL, '2022-10-31 00:00:00', NULL),
	(4, 54, 'fan-bearing', 'F-3', 7, NULL, '2023-01-29 00:00:00', NULL),
	(4, 55, 'fan-bearing', 'F-3', 2.15, NULL, '2023-03-10 00:00:00', NULL),
	(4, 56, 'fan-bearing', 'F-3', 2.74, NULL, '2023-06-08 00:00:00', NULL),
	(4, 57, 'fan-bearing', 'F-3', 3.4, NULL, '2023-09-06 00:00:00', NULL),
	(4, 58, 'fan-bearing', 'F-3', 3.96, NULL, '2023-12-05 00:00:00', NULL);
INSERT INTO public.recommendations VALUES
	(1, 'belt', 'B-1', 'age', 'plan', 'Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day against 1.57 EUR); this one is at 40.8 days, and its chance of failing before then is 1.2%.', NULL, 407.2587226021578, 40.84375, 0.26909672447470007, 0.8286800715630063, 0.01185946054682994, 2.260147927749236e-11, 532.1395737260258, 3.9397468480288165, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2025-01-01', '2023-11-21', false, 308.78979070261767, 0),
	(1, 'compressor', 'C-1', 'used_minimal_repair', 'replace_now', 'Buy new units and repair each failure and replace at 3,824 hours, which is expected to save 26% against today''s practice of running to failure (39% if the fit is exact: 0.427 EUR per hour against 0.703 EUR); this one is at 7,096 hours, so it is due.', 'Hall 2', 3823.9519410039143, 7096, 0.42733861905556236, 0.36880868370624076, 0, 0.15317759834212463, 2298.1541795355124, 210.5381768192486, 16, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-10-14', false, 1084.1590801571497, 900),
	(1, 'compressor', 'C-2', 'used_minimal_repair', 'replace_now', 'Buy new units and repair each failure and replace at 3,824 hours, which is expected to save 26% against today''s practice of running to failure (39% if the fit is exact: 0.427 EUR per hour against 0.703 EUR); this one is at 5,520 hours, so it is due.', NULL, 3823.9519410039143, 5520, 0.42733861905556236, 0.36880868370624076, 0, 0.0904968597849205, 2719.9757699392803, 83.3001680075987, 12, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-09-28', false, 813.1193101178623, 900),
	(1, 'fan-bearing', 'F-1', 'condition', 'replace_now', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR); this one is at 654 days and last read 6.36, which points to failure at 672, and 9 times in 10 after 665, so act now.', NULL, 641.5727498183826, 654, 1.6025878313431083, 0.7976731629034851, 0, 0.980864367065676, 18.09860291813129, 4500.056164784267, 1, 672.0986029181313, 664.86252790985, NULL, NULL, NULL, NULL, '2024-01-01', '2022-03-18', false, 2299.8345039663964, 600),
	(1, 'fan-bearing', 'F-2', 'condition', 'monitor', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR); this one is at 263 days and last read 3.43, which points to failure at 742, and 9 times in 10 after 718, so act by 672 days.', NULL, 672.3756079916177, 263, 1.6025878313431083, 0.7976731629034851, 0.04002346008647817, 0.0029859637381018933, 478.84079072841917, 38.199435231737496, 1, 741.8407907284192, 717.8227419214877, NULL, NULL, NULL, NULL, '2025-02-13', '2023-04-13', false, 2299.8345039663964, 0),
	(1, 'fan-bearing', 'F-3', 'condition', 'monitor', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR); this one is at 327 days and last read 3.96, which points to failure at 767, and 9 times in 10 after 750, so act by 713 days.', NULL, 713.1096176418139, 327, 1.6025878313431083, 0.7976731629034851, 0.03776737508492678, 0.0029859637381018933, 440.4040314307024, 121.99933489731133, 1, 767.4040314307024, 750.2055937411379, NULL, NULL, NULL, NULL, '2025-01-21', '2023-02-08', false, 2299.8345039663964, 0),
	(1, 'gearbox', 'G-1', 'undecided', 'undecided', 'No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.', NULL, NULL, 1500, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2019-11-23', false, NULL, NULL),
	(1, 'lamp', '007', 'block', 'plan', 'Replace all units together every 186 days, which is expected to save 77% against running to failure (83% if the fit is exact: 0.0272 EUR per day against 0.159 EUR); this one is at 122 days, and its chance of failing before then is 1.0%.', NULL, 186.23057342223078, 122, 0.027169725194440494, 0.8296186095104601, 0.010425829257199756, 0.002958533194473693, 443.01986255895235, 0.2617590194472984, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-03-05', '2023-09-01', false, 44.925578727408784, 0),
	(1, 'lamp', '008', 'block', 'plan', 'Replace all units together every 186 days, which is expected to save 77% against running to failure (83% if the fit is exact: 0.0272 EUR per day against 0.159 EUR); this one is at 60 days, and its chance of failing before then is 0.1%.', NULL, 186.23057342223078, 60, 0.027169725194440494, 0.8296186095104601, 0.001479737041905136, 0.0002290591904992406, 504.4022489582168, 0, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-03-05', '2023-11-02', false, 44.925578727408784, 0),
	(1, 'pump-seal', 'P-1', 'age', 'replace_now', 'Replace at 163 days, which costs 8.13 EUR per day against 23 EUR for running to failure (65% less, if the fit is exact); this one is at 275 days, so it is due.', 'Kühlhaus', 163.25061344528993, 275, 8.13143937857701, 0.6465531435107987, 0, 0.05335555908084001, 179.18321531336343, 221.48195904648608, 1, NULL, NULL, NULL, 9000, NULL, NULL, '2024-01-01', '2023-04-01', false, 1253.573812439444, 400),
	(1, 'pump-seal', 'P-2', 'age', 'plan', 'Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR); this one is at 75 days, and its chance of failing before then is 24%.', 'Baker''s yard', 312.3296581913725, 75, 2.5912870221435083, 0.3664298005576876, 0.24275682814600655, 0.021237748753131506, 328.7924286054093, 10.02145870184114, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-08-25', '2023-10-18', false, 29.915931293994166, 0),
	(1, 'pump-seal', 'P-3', 'age', 'replace_now', 'Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR); this one is at 401 days, so it is due.', NULL, 312.3296581913725, 401, 2.5912870221435083, 0.3664298005576876, 0, 0.14997552618177187, 99.88691474054069, 108.21926705224696, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-11-26', false, 29.915931293994166, 400),
	(1, 'pump-seal', 'P-4', 'age', 'replace_now', 'Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR); this one is at 426 days, so it is due.', NULL, 312.3296581913725, 426, 2.5912870221435083, 0.3664298005576876, 0, 0.1850548194523623, 87.20730078434607, 151.7652748646172, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-11-01', false, 29.915931293994166, 400),
	(1, 'valve', 'V-1', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); no running life is on record for this asset.', NULL, 305.86573641737095, NULL, 0.4044406249294839, 0.752733946066817, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, 0),
	(1, 'valve', 'V-2', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); no running life is on record for this asset.', NULL, 305.86573641737095, NULL, 0.4044406249294839, 0.752733946066817, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, 0),
	(1, 'valve', 'V-3', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); no running life is on record for this asset.', NULL, 305.86573641737095, NULL, 0.4044406249294839, 0.752733946066817, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, 0),
	(1, 'valve', 'V-4', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); this one is at 300 days, and its chance of failing before then is 0.3%.', NULL, 305.86573641737095, 300, 0.4044406249294839, 0.752733946066817, 0.0028424618337393012, 0.017139564829046494, 258.2504125235109, 2.801963134492942, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-06', '2023-03-07', false, 286.0919981383589, 0),
	(2, 'compressor', 'C-1', 'used_minimal_repair', 'replace_now', 'Buy new units and repair each failure and replace at 3,591 hours, which is expected to save 29% against today''s practice of running to failure (41% if the fit is exact: 0.434 EUR per hour against 0.737 EUR); this one is at 7,096 hours, so it is due.', 'Hall 2', 3590.7016783071663, 7096, 0.43363588418469706, 0.38826678794208846, 0, 0.17843241812872337, 1966.1084230816505, 283.2074717405708, 16, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-10-14', false, 1244.309502574997, 900),
	(2, 'compressor', 'C-2', 'used_minimal_repair', 'plan', 'Buy new units and repair each failure and replace at 3,591 hours, which is expected to save 29% against today''s practice of running to failure (41% if the fit is exact: 0.434 EUR per hour against 0.737 EUR); this one is at 24 hours, and its chance of failing before then is 25%.', NULL, 3590.7016783071663, 24, 0.43363588418469706, 0.38826678794208846, 0.24634324611699995, 0.0020517775501029943, 5618.854149402791, 9.470075015252633, 12, NULL, NULL, NULL, NULL, NULL, NULL, '2024-10-24', '2023-12-30', false, 933.2321269312476, 0),
	(2, 'pump-seal', 'P-1', 'age', 'replace_now', 'Replace at 163 days, which costs 8.13 EUR per day against 23 EUR for running to failure (65% less, if the fit is exact); this one is at 275 days, so it is due.', 'Kühlhaus', 163.25061344528993, 275, 8.13143937857701, 0.6465531435107987, 0, 0.05335555908084001, 179.18321531336343, 221.48195904648608, 1, NULL, NULL, NULL, 9000, NULL, NULL, '2024-01-01', '2023-04-01', false, 1253.573812439444, 400),
	(2, 'pump-seal', 'P-2', 'age', 'plan', 'Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR); this one is at 75 days, and its chance of failing before then is 16%.', 'Baker''s yard', 252.80029250188133, 75, 3.987990228989732, 0.5124677924205866, 0.15966320833253578, 0.021237748753131506, 328.7924286054093, 11.812109260709093, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-06-26', '2023-10-18', false, 216.96276567818856, 0),
	(2, 'pump-seal', 'P-3', 'age', 'replace_now', 'Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR); this one is at 401 days, so it is due.', NULL, 252.80029250188133, 401, 3.987990228989732, 0.5124677924205866, 0, 0.14997552618177187, 99.88691474054069, 309.50613734169696, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-11-26', false, 216.96276567818856, 400),
	(2, 'pump-seal', 'P-4', 'age', 'replace_now', 'Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR); this one is at 426 days, so it is due.', NULL, 252.80029250188133, 426, 3.987990228989732, 0.5124677924205866, 0, 0.1850548194523623, 87.20730078434607, 409.9610254315826, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2022-11-01', false, 216.96276567818856, 400);
INSERT INTO public.rejected_rows VALUES
	(1, 18, 'lamp', '009', 'age is "unreadable". It must be a number.');
INSERT INTO public.runs VALUES
	(1, 'finished', '0.2.0', '42942f7710cd0b90b97435937401ec7344c101691cff17629735e33813ae74de', '{"database": "postgresql://localhost/wearout", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": []}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}]}', NULL, 7, 0, 0, true, '2026-12-23 21:06:15', '2026-12-23 21:06:19', '2024-01-01 00:00:00'),
	(2, 'finished', '0.2.0', '634cf4cdffd90aff80046f06c2a7c760e4330f5230c8231f4bf8689b37389393', '{"database": "postgresql://localhost/wearout", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": []}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}]}', NULL, 2, 5, 0, true, '2026-12-23 21:06:26', '2026-12-23 21:06:29', '2024-01-01 00:00:00');
INSERT INTO public.sensitivity VALUES
	(1, 'belt', 'lower bound', 'illustration', 3.7634931310240685, 4.5, 348.090894312211, 0.08452994769785094, 0.20265404760914596, true, NULL),
	(1, 'belt', '0.5 × estimate', 'illustration', 5.7412415994534545, 4.5, 379.87333875727484, 0.02056405386596616, 0.15267879486071356, true, NULL),
	(1, 'belt', '1 × estimate', 'illustration', 11.482483198906909, 4.5, 437.683771947302, 0.034121483835277244, 0.16378725559743867, true, NULL),
	(1, 'belt', '2 × estimate', 'illustration', 22.964966397813818, 4.5, 485.6051492387405, 0.301131709851886, 0.3353896784653845, false, NULL),
	(1, 'belt', 'upper bound', 'illustration', 24.478360846574347, 4.5, 489.30652718118023, 0.33777968804966574, 0.35359643163348575, false, NULL),
	(1, 'belt', 'lower bound', 'illustration', 3.7634931310240685, 9, 278.9943629644677, 0.333643487441482, 0.35159165685087956, true, NULL),
	(1, 'belt', '0.5 × estimate', 'illustration', 5.7412415994534545, 9, 328.7879697082462, 0.13957937388678787, 0.2411712743675415, true, NULL),
	(1, 'belt', '1 × estimate', 'illustration', 11.482483198906909, 9, 407.2587226017494, 0, 0.13525443595645392, true, NULL),
	(1, 'belt', '2 × estimate', 'illustration', 22.964966397813818, 9, 468.43241618684766, 0.16538713154180074, 0.2579757055498867, false, NULL),
	(1, 'belt', 'upper bound', 'illustration', 24.478360846574347, 9, 473.05509081357144, 0.19676415574638484, 0.27743026068136956, false, NULL),
	(1, 'belt', 'lower bound', 'illustration', 3.7634931310240685, 18, 228.20397171167858, 0.6286303356414011, 0.4690350872636886, true, NULL),
	(1, 'belt', '0.5 × estimate', 'illustration', 5.7412415994534545, 18, 288.2829631495817, 0.29140992194967175, 0.33038646416931694, true, NULL),
	(1, 'belt', '1 × estimate', 'illustration', 11.482483198906909, 18, 381.3743052781751, 0.018494896965715713, 0.1509573915197978, true, NULL),
	(1, 'belt', '2 × estimate', 'illustration', 22.964966397813818, 18, 453.30555796051755, 0.08558931636526412, 0.20343213496346857, false, NULL),
	(1, 'belt', 'upper bound', 'illustration', 24.478360846574347, 18, 458.7090824702551, 0.11034455102414609, 0.22119168933108857, false, NULL),
	(1, 'compressor', '0.5 × estimate', 'illustration', 1.0420072574959733, 2.2222222222222223, NULL, 0.35574640518961953, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', 'lower bound', 'illustration', 1.0875483367585608, 2.2222222222222223, NULL, 0.35574640518961953, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '1 × estimate', 'illustration', 2.0840145149919467, 2.2222222222222223, 6190.930237282948, 0.11118703196163748, 0.6339734807389945, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', 'upper bound', 'illustration', 3.4815909387312467, 2.2222222222222223, 4826.079574428812, 0.03467753399737461, 0.6069075550664098, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '2 × estimate', 'illustration', 4.168029029983893, 2.2222222222222223, 4727.39622800843, 0.03003507700250574, 0.6051358534890978, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '0.5 × estimate', 'illustration', 1.0420072574959733, 4.444444444444445, 1442666.2349555562, 0.35574640518961953, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', 'lower bound', 'illustration', 1.0875483367585608, 4.444444444444445, 61900.38898004824, 0.35574640518961953, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '1 × estimate', 'illustration', 2.0840145149919467, 4.444444444444445, 3620.3272897900724, 0, 0.5932760784431141, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', 'upper bound', 'illustration', 3.4815909387312467, 4.444444444444445, 3559.779954066672, 0.0001275742251538592, 0.5933279593135965, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '2 × estimate', 'illustration', 4.168029029983893, 4.444444444444445, 3672.903785819347, 9.269410239531872e-05, 0.5933137758576177, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '0.5 × estimate', 'illustration', 1.0420072574959733, 8.88888888888889, 57255.865387919264, 0.35574640518961953, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', 'lower bound', 'illustration', 1.0875483367585608, 8.88888888888889, 12794.932109373352, 0.3408068827877717, 0.696657343590573, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '1 × estimate', 'illustration', 2.0840145149919467, 8.88888888888889, 2403.6603629571355, 0.08026233151077289, 0.6234952291744982, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', 'upper bound', 'illustration', 3.4815909387312467, 8.88888888888889, 2799.8700819062733, 0.0308471664057266, 0.6054469228692576, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'compressor', '2 × estimate', 'illustration', 4.168029029983893, 8.88888888888889, 3007.0792913548353, 0.015903729471963945, 0.5996432439830803, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(1, 'fan-bearing', '0.5 × estimate', 'measured', 2.064772585872857, 4.333333333333333, 410.42815508503884, 0.07098382644668977, 0.3689607048936121, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', 'lower bound', 'measured', 2.0927426335448467, 4.333333333333333, 408.3182944847795, 0.06716867191008125, 0.36670472372318064, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '1 × estimate', 'measured', 4.129545171745714, 4.333333333333333, 410.6754411738524, 0.07143749947293543, 0.3692279024733417, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', 'upper bound', 'measured', 6.907059798452753, 4.333333333333333, 456.3975221189787, 0.17806158581854836, 0.42631787077440886, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '2 × estimate', 'measured', 8.259090343491428, 4.333333333333333, 473.37943946153786, 0.22867237995205003, 0.44994866822216983, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '0.5 × estimate', 'measured', 2.064772585872857, 8.666666666666666, 270.69867364062196, 0.06123299275842653, 0.3631625820880371, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', 'lower bound', 'measured', 2.0927426335448467, 8.666666666666666, 270.9309463814953, 0.06076934185209537, 0.3628842272804924, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '1 × estimate', 'measured', 4.129545171745714, 8.666666666666666, 335.2364481627704, 0, 0.3241671210887387, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', 'upper bound', 'measured', 6.907059798452753, 8.666666666666666, 404.44465078260697, 0.06042444802195157, 0.3626770109158488, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '2 × estimate', 'measured', 8.259090343491428, 8.666666666666666, 427.9035561880664, 0.10636639919946989, 0.38914189783757747, false, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '0.5 × estimate', 'measured', 2.064772585872857, 17.333333333333332, 186.70487379320673, 0.39494944876587246, 0.5155144299249136, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', 'lower bound', 'measured', 2.0927426335448467, 17.333333333333332, 187.8286485572185, 0.3875929861479295, 0.5129458813513983, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '1 × estimate', 'measured', 4.129545171745714, 17.333333333333332, 278.98704835479697, 0.045890296541146514, 0.3538204904029596, true, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', 'upper bound', 'measured', 6.907059798452753, 17.333333333333332, 362.45759119010427, 0.00969850387943616, 0.3306587299925724, false, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'fan-bearing', '2 × estimate', 'measured', 8.259090343491428, 17.333333333333332, 390.4346735728726, 0.03888515850971186, 0.34946334214577834, false, 'This table is about age replacement, not the recommended policy (condition).'),
	(1, 'lamp', '0.5 × estimate', 'illustration', 1.2212946674697782, 2.25, 4686.467870653586, 0.5183724635177092, 0.7037037037037037, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'valve', '1 × estimate', 'illustration', 5.270464416815674, 18, 265.043591662546, 0.037364122136143596, 0.4224354813322382, true, NULL),
	(1, 'lamp', 'lower bound', 'illustration', 1.6103997222291209, 2.25, 886.6645517836407, 0.4286978060846809, 0.6851061607132369, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '1 × estimate', 'illustration', 2.4425893349395564, 2.25, 517.8761631111935, 0.1164442005865356, 0.5970348208157408, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', 'upper bound', 'illustration', 3.3930082553495833, 2.25, 460.88313794332134, 0.06454630041853582, 0.5773897883429748, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '2 × estimate', 'illustration', 4.885178669879113, 2.25, 447.8398650527978, 0.05390380322407462, 0.5731221996141445, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '0.5 × estimate', 'illustration', 1.2212946674697782, 4.5, 986.2718350992888, 0.47059246143800526, 0.6940769457646604, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', 'lower bound', 'illustration', 1.6103997222291209, 4.5, 417.31451994554874, 0.031626478549056536, 0.5639040421186833, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '1 × estimate', 'illustration', 2.4425893349395564, 4.5, 332.53165796864937, 0, 0.5501118626614196, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', 'upper bound', 'illustration', 3.3930082553495833, 4.5, 337.8325637121152, 0.00015572341147174207, 0.5501819098689564, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '2 × estimate', 'illustration', 4.885178669879113, 4.5, 361.91370630101414, 0.00444626840023421, 0.5521033314652957, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '0.5 × estimate', 'illustration', 1.2212946674697782, 9, 423.0109636237129, 0.03546533112449324, 0.5655208109671701, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', 'lower bound', 'illustration', 1.6103997222291209, 9, 241.64475499042783, 0.06431287083326387, 0.5772970996899085, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '1 × estimate', 'illustration', 2.4425893349395564, 9, 235.48040984428349, 0.07522335693785553, 0.5815863425625132, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', 'upper bound', 'illustration', 3.3930082553495833, 9, 264.18852994646727, 0.03328499161802134, 0.564604014392873, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'lamp', '2 × estimate', 'illustration', 4.885178669879113, 9, 305.35310571066486, 0.0045468647895015035, 0.5521481843130807, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.'),
	(1, 'pump-seal', '0.5 × estimate', 'illustration', 1.39749937433193, 2, 1321.4765152485836, 0.5549917870019185, 0.66666666661736, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', 'lower bound', 'illustration', 2.0044591552852804, 2, 475.7259937425467, 0.324883318428163, 0.6087726454591311, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '1 × estimate', 'illustration', 2.79499874866386, 2, 362.5392184774257, 0.12947472697273943, 0.541087035091766, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', 'upper bound', 'illustration', 3.742599010959643, 2, 331.1811709723187, 0.07961364809717986, 0.5198925127914638, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '2 × estimate', 'illustration', 5.58999749732772, 2, 320.3366321508661, 0.06407920027084724, 0.5128834436270875, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '0.5 × estimate', 'illustration', 1.39749937433193, 4, 429.672700830916, 0.24708689041730358, 0.5843668955813234, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', 'lower bound', 'illustration', 2.0044591552852804, 4, 259.45580135109986, 0.004513854676563733, 0.4839985597701174, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '1 × estimate', 'illustration', 2.79499874866386, 4, 240.46304153929236, 0, 0.4816694042560221, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', 'upper bound', 'illustration', 3.742599010959643, 4, 245.27527366943002, 0.00030609523457436616, 0.48182801423155575, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '2 × estimate', 'illustration', 5.58999749732772, 4, 262.6724787852544, 0.00609756991831456, 0.4848108063852482, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '0.5 × estimate', 'illustration', 1.39749937433193, 8, 216.1404589762469, 0.008812310969396275, 0.4861971943563027, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', 'lower bound', 'illustration', 2.0044591552852804, 8, 167.29875698359282, 0.10064269002801707, 0.5290655174107559, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '1 × estimate', 'illustration', 2.79499874866386, 8, 176.69262341294186, 0.07279952436865789, 0.5168430037764835, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', 'upper bound', 'illustration', 3.742599010959643, 8, 195.2033490054578, 0.03350939048317225, 0.49847519479077496, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'pump-seal', '2 × estimate', 'illustration', 5.58999749732772, 8, 225.6025140185858, 0.0031605479516394475, 0.4833024516341271, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(1, 'valve', 'lower bound', 'illustration', 1.8390085531794393, 4.5, 356.4436430090501, 0.05756057970371664, 0.43346535282865606, true, NULL),
	(1, 'valve', '0.5 × estimate', 'illustration', 2.635232208407837, 4.5, 322.34381606802623, 0.006056315615461827, 0.40446205586589234, true, NULL),
	(1, 'valve', '1 × estimate', 'illustration', 5.270464416815674, 4.5, 358.0108902722865, 0.061215241776214624, 0.43541641101766926, true, NULL),
	(1, 'valve', '2 × estimate', 'illustration', 10.540928833631348, 4.5, 413.77600751905754, 0.2677659387513802, 0.5274011617042943, true, NULL),
	(1, 'valve', 'upper bound', 'illustration', 11.228435360071991, 4.5, 418.6171983535208, 0.292856123214958, 0.5365727870825502, true, NULL),
	(1, 'valve', 'lower bound', 'illustration', 1.8390085531794393, 9, 223.1321453888355, 0.15834380012518356, 0.48275744228957174, true, NULL),
	(1, 'valve', '0.5 × estimate', 'illustration', 2.635232208407837, 9, 234.3398026142762, 0.11700685749853545, 0.463615907223244, true, NULL),
	(1, 'valve', '1 × estimate', 'illustration', 5.270464416815674, 9, 305.8657364016441, 0, 0.4008552901152329, true, NULL),
	(1, 'valve', '2 × estimate', 'illustration', 10.540928833631348, 9, 382.53887557829074, 0.13354745271979174, 0.4714427627646276, true, NULL),
	(1, 'valve', 'upper bound', 'illustration', 11.228435360071991, 9, 388.88212205323407, 0.15694734793733445, 0.4821331230388719, true, NULL),
	(1, 'valve', 'lower bound', 'illustration', 1.8390085531794393, 18, 146.97015825689698, 0.6908082494978782, 0.6456459743068466, true, NULL),
	(1, 'valve', '0.5 × estimate', 'illustration', 2.635232208407837, 18, 175.67239426777448, 0.42559372948651397, 0.5797226815099883, true, NULL),
	(1, 'valve', '2 × estimate', 'illustration', 10.540928833631348, 18, 356.12891504490375, 0.05684050874368407, 0.4330793483711194, true, NULL),
	(1, 'valve', 'upper bound', 'illustration', 11.228435360071991, 18, 363.62464458918754, 0.07525127828398626, 0.4427863309858572, true, NULL),
	(2, 'compressor', '0.5 × estimate', 'illustration', 1.1010829984743455, 2.2222222222222223, 1193534.896496832, 0.4075006647100763, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', 'lower bound', 'illustration', 1.193781084712546, 2.2222222222222223, 71523.21048678267, 0.4075006647100763, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '1 × estimate', 'illustration', 2.202165996948691, 2.2222222222222223, 5620.321412569255, 0.11413052175827065, 0.6210047286500628, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', 'upper bound', 'illustration', 3.587818494223592, 2.2222222222222223, 4587.253325545932, 0.042896560036230325, 0.5951178519580562, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '2 × estimate', 'illustration', 4.404331993897382, 2.2222222222222223, 4501.462832327432, 0.03781546525068036, 0.5931355683632735, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '0.5 × estimate', 'illustration', 1.1010829984743455, 4.444444444444445, 40123.08903461738, 0.4075006647100763, 0.7, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', 'lower bound', 'illustration', 1.193781084712546, 4.444444444444445, 11933.676932189563, 0.3927845893574031, 0.6968302186572592, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '1 × estimate', 'illustration', 2.202165996948691, 4.444444444444445, 3400.387308975154, 0, 0.5777498005869771, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', 'upper bound', 'illustration', 3.587818494223592, 4.444444444444445, 3415.6780144956238, 1.0148730476666756e-05, 0.5777540858469548, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '2 × estimate', 'illustration', 4.404331993897382, 4.444444444444445, 3546.4643575312134, 0.0008871301357638028, 0.5781240594473951, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '0.5 × estimate', 'illustration', 1.1010829984743455, 8.88888888888889, 9976.177440199564, 0.35689952413637305, 0.6888124788150598, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', 'lower bound', 'illustration', 1.193781084712546, 8.88888888888889, 4810.305391336798, 0.05693557657735715, 0.6004958024212005, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '1 × estimate', 'illustration', 2.202165996948691, 8.88888888888889, 2311.318765229624, 0.07887336140534829, 0.6086193111089546, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', 'upper bound', 'illustration', 3.587818494223592, 8.88888888888889, 2706.0494304934728, 0.02709383630651474, 0.5888883912189975, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'compressor', '2 × estimate', 'illustration', 4.404331993897382, 8.88888888888889, 2935.2526909168637, 0.011127465608542497, 0.5823966673095033, true, 'This table is about age replacement, not the recommended policy (used_minimal_repair).'),
	(2, 'pump-seal', '0.5 × estimate', 'illustration', 1.39749937433193, 4, 429.672700830916, 0.7344445820219747, 0.7773133585239027, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'lower bound', 'illustration', 2.0044591552852804, 4, 259.45580135109986, 0.1339345433431154, 0.6593827738432201, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '1 × estimate', 'illustration', 2.79499874866386, 4, 240.46304153929236, 0.08500003790118327, 0.6440206218388504, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'upper bound', 'illustration', 3.742599010959643, 4, 245.27527366943002, 0.09663407934916468, 0.647797158532486, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '2 × estimate', 'illustration', 5.58999749732772, 4, 262.6724787852544, 0.142969077589419, 0.662075163388075, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '0.5 × estimate', 'illustration', 1.39749937433193, 8, 216.1404589762469, 0.03563001443732494, 0.6270505553020917, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'lower bound', 'illustration', 2.0044591552852804, 8, 167.29875698359282, 0.0025006528006210615, 0.6147257982148142, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '1 × estimate', 'illustration', 2.79499874866386, 8, 176.69262341294186, 0, 0.6137623612031131, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'upper bound', 'illustration', 3.742599010959643, 8, 195.2033490054578, 0.008544971383167566, 0.6170347879805678, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '2 × estimate', 'illustration', 5.58999749732772, 8, 225.6025140185858, 0.05281705960089389, 0.6331388865000882, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '0.5 × estimate', 'illustration', 1.39749937433193, 16, 121.556275314363, 0.11226330328195577, 0.6527462178629688, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'lower bound', 'illustration', 2.0044591552852804, 16, 113.65836728802103, 0.1552279683843023, 0.6656611081386148, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '1 × estimate', 'illustration', 2.79499874866386, 16, 134.25349193893996, 0.061227352954262404, 0.6360462838413727, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'upper bound', 'illustration', 3.742599010959643, 16, 159.1141288956944, 0.009126742399214294, 0.617255571011228, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '2 × estimate', 'illustration', 5.58999749732772, 16, 196.80434963547245, 0.010018589752585072, 0.6175935346977128, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
SELECT pg_catalog.setval('public.decisions_id_seq', 4, true);
SELECT pg_catalog.setval('public.imports_id_seq', 8, true);
SELECT pg_catalog.setval('public.listeners_id_seq', 1, false);
SELECT pg_catalog.setval('public.plans_id_seq', 1, true);
SELECT pg_catalog.setval('public.runs_id_seq', 2, true);
ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);
ALTER TABLE ONLY public.decisions
    ADD CONSTRAINT decisions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.heads
    ADD CONSTRAINT heads_pkey PRIMARY KEY (asset_class);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.listeners
    ADD CONSTRAINT listeners_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.plans
    ADD CONSTRAINT plans_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);
CREATE INDEX ix_assets_class ON public.assets USING btree (asset_class);
CREATE INDEX ix_class_results_result ON public.class_results USING btree (asset_class, run_id);
CREATE INDEX ix_classes_class ON public.classes USING btree (asset_class);
CREATE INDEX ix_events_class ON public.events USING btree (asset_class);
CREATE INDEX ix_findings_result ON public.findings USING btree (asset_class, run_id);
CREATE INDEX ix_fits_result ON public.fits USING btree (asset_class, run_id);
CREATE INDEX ix_lifetimes_class ON public.lifetimes USING btree (asset_class);
CREATE INDEX ix_mode_fits_result ON public.mode_fits USING btree (asset_class, run_id);
CREATE INDEX ix_policy_results_result ON public.policy_results USING btree (asset_class, run_id);
CREATE INDEX ix_readings_class ON public.readings USING btree (asset_class);
CREATE INDEX ix_recommendations_result ON public.recommendations USING btree (asset_class, run_id);
CREATE INDEX ix_sensitivity_result ON public.sensitivity USING btree (asset_class, run_id);
