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
    asset_status text,
    in_utc text,
    attributes text,
    planned_hours double precision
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
    payback_years double precision,
    position_variance double precision,
    path_model text,
    discount_rate double precision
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
    merge_ids text,
    in_utc text,
    discount_rate double precision,
    planned_hours double precision,
    spare_lead_time double precision,
    fill_rate double precision
);
CREATE TABLE public.plans (
    id integer NOT NULL,
    run_id bigint,
    decision_id bigint,
    months bigint,
    left_out text,
    start date,
    made_at timestamp without time zone,
    budget double precision,
    hours double precision,
    delay_cost double precision,
    gap double precision,
    done_cost double precision,
    done_hours double precision,
    by_hand boolean,
    more_buys text,
    notes text
);
CREATE TABLE public.wearout_budget_curve (
    plan_id integer NOT NULL,
    budget double precision,
    hours double precision,
    failures double precision,
    total_cost double precision,
    delay_cost double precision,
    jobs_put_off bigint
);
CREATE VIEW public.current_budget_curve AS
 SELECT p.run_id,
    t.plan_id,
    t.budget,
    t.hours,
    t.failures,
    t.total_cost,
    t.delay_cost,
    t.jobs_put_off
   FROM (public.wearout_budget_curve t
     JOIN public.plans p ON ((p.id = t.plan_id)))
  WHERE (p.id = ( SELECT max(plans.id) AS max
           FROM public.plans));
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
    t.payback_years,
    t.position_variance,
    t.path_model,
    t.discount_rate
   FROM (public.class_results t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE TABLE public.wearout_effects (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    covariate text,
    level text,
    against text,
    coefficient double precision,
    life_ratio double precision,
    life_ratio_lower double precision,
    life_ratio_upper double precision,
    step double precision,
    used boolean,
    summary text,
    why_unused text
);
CREATE VIEW public.current_effects AS
 SELECT t.run_id,
    t.asset_class,
    t.covariate,
    t.level,
    t.against,
    t.coefficient,
    t.life_ratio,
    t.life_ratio_lower,
    t.life_ratio_upper,
    t.step,
    t.used,
    t.summary,
    t.why_unused,
    (h.error IS NOT NULL) AS stale
   FROM (public.wearout_effects t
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
    early_share double precision,
    pooled_shape double precision,
    pooled_scale double precision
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
    t.early_share,
    t.pooled_shape,
    t.pooled_scale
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
    spend_upper double precision,
    planned_spend double precision,
    planned_hours double precision,
    present_value double precision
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
    t.spend_upper,
    t.planned_spend,
    t.planned_hours,
    t.present_value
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
    purchase_age double precision,
    timing text,
    job_cost double precision,
    days_to_block double precision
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
    (h.error IS NOT NULL) AS stale,
    t.timing,
    t.job_cost,
    t.days_to_block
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
    catch_up_cost double precision,
    days_overdue double precision,
    job_cost double precision,
    job_id text,
    life_ratio double precision,
    bad_actor boolean,
    excess_cost_per_year double precision,
    job_hours double precision,
    in_service boolean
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
    as_of timestamp without time zone,
    settings_home text,
    imports_seen text,
    entry_seen integer,
    change_seen integer
);
CREATE TABLE public.wearout_dated_parts (
    decision_id integer NOT NULL,
    asset_id text NOT NULL,
    job_id text,
    fitted_on date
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
            WHEN ((d.due_date IS NOT NULL) AND (NOT COALESCE(((t.fitted_on > d.seen_as_of) OR ((t.job_id <> s.job_id) AND COALESCE((t.fitted_on > s.fitted_on), true))), false))) THEN d.due_date
            WHEN (d.decision = 'reject'::text) THEN NULL::date
            WHEN (d.policy <> t.policy) THEN
            CASE
                WHEN (COALESCE(p.days_to_block,
                CASE
                    WHEN (p.timing IS NOT NULL) THEN ((((p.replace_at * COALESCE(t.life_ratio, (1)::double precision)) + COALESCE(p.purchase_age, (0)::double precision)) - t.current_age) / NULLIF(t.usage_per_day, (0)::double precision))
                    ELSE NULL::double precision
                END) <= (0)::double precision) THEN (c.as_of)::date
                WHEN (COALESCE(p.days_to_block,
                CASE
                    WHEN (p.timing IS NOT NULL) THEN ((((p.replace_at * COALESCE(t.life_ratio, (1)::double precision)) + COALESCE(p.purchase_age, (0)::double precision)) - t.current_age) / NULLIF(t.usage_per_day, (0)::double precision))
                    ELSE NULL::double precision
                END) < (73000)::double precision) THEN ((c.as_of)::date + (floor(COALESCE(p.days_to_block,
                CASE
                    WHEN (p.timing IS NOT NULL) THEN ((((p.replace_at * COALESCE(t.life_ratio, (1)::double precision)) + COALESCE(p.purchase_age, (0)::double precision)) - t.current_age) / NULLIF(t.usage_per_day, (0)::double precision))
                    ELSE NULL::double precision
                END)))::integer)
                ELSE NULL::date
            END
            ELSE t.due_date
        END AS effective_due_date,
        CASE
            WHEN (d.id IS NULL) THEN false
            WHEN ((d.due_date IS NOT NULL) AND COALESCE(((t.fitted_on > d.seen_as_of) OR ((t.job_id <> s.job_id) AND COALESCE((t.fitted_on > s.fitted_on), true))), false)) THEN true
            WHEN (d.asset_id IS NULL) THEN COALESCE(((d.seen_policy <> c.policy) OR ((d.seen_replace_at IS NULL) <> (c.replace_at IS NULL)) OR (abs((c.replace_at - d.seen_replace_at)) > ((0.1)::double precision * d.seen_replace_at))), false)
            ELSE COALESCE(((d.seen_policy <> t.policy) OR ((d.seen_replace_at IS NULL) <> (t.replace_at IS NULL)) OR (abs((t.replace_at - d.seen_replace_at)) > ((0.1)::double precision * d.seen_replace_at)) OR ((t.action = 'replace_now'::text) AND (d.seen_action <> 'replace_now'::text)) OR (t.current_age < ((0.9)::double precision * d.seen_age))), false)
        END AS needs_review,
    t.age_estimated,
    t.expected_saving_over_current_per_year,
    t.catch_up_cost,
        CASE
            WHEN ((d.due_date IS NOT NULL) AND (NOT COALESCE(((t.fitted_on > d.seen_as_of) OR ((t.job_id <> s.job_id) AND COALESCE((t.fitted_on > s.fitted_on), true))), false))) THEN
            CASE
                WHEN (d.due_date <= (GREATEST(c.as_of, ( SELECT runs.as_of
                   FROM public.runs
                  WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                           FROM public.heads)))))::date) THEN 'replace_now'::text
                ELSE 'plan'::text
            END
            WHEN (d.decision = 'reject'::text) THEN 'keep'::text
            WHEN (d.policy <> t.policy) THEN
            CASE
                WHEN (d.policy = 'condition'::text) THEN 'monitor'::text
                WHEN ((p.timing = 'deadline'::text) AND (COALESCE(p.days_to_block,
                CASE
                    WHEN (p.timing IS NOT NULL) THEN ((((p.replace_at * COALESCE(t.life_ratio, (1)::double precision)) + COALESCE(p.purchase_age, (0)::double precision)) - t.current_age) / NULLIF(t.usage_per_day, (0)::double precision))
                    ELSE NULL::double precision
                END) <= (((GREATEST(c.as_of, ( SELECT runs.as_of
                   FROM public.runs
                  WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                           FROM public.heads)))))::date - (c.as_of)::date))::double precision)) THEN 'replace_now'::text
                WHEN ((p.timing IS NOT NULL) OR ((p.replace_at IS NOT NULL) AND (d.policy ~~ 'block%'::text))) THEN 'plan'::text
                ELSE 'keep'::text
            END
            WHEN ((t.due_date < (GREATEST(c.as_of, ( SELECT runs.as_of
               FROM public.runs
              WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                       FROM public.heads)))))::date) AND (NOT (EXISTS ( SELECT 1
               FROM public.policy_results o
              WHERE ((o.asset_class = t.asset_class) AND (o.run_id = t.run_id) AND (o.policy = t.policy) AND (o.timing = 'earliest'::text)))))) THEN 'replace_now'::text
            ELSE t.action
        END AS effective_action,
        CASE
            WHEN ((d.due_date IS NOT NULL) AND (NOT COALESCE(((t.fitted_on > d.seen_as_of) OR ((t.job_id <> s.job_id) AND COALESCE((t.fitted_on > s.fitted_on), true))), false))) THEN (
            CASE
                WHEN (d.due_date <= (GREATEST(c.as_of, ( SELECT runs.as_of
                   FROM public.runs
                  WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                           FROM public.heads)))))::date) THEN ((GREATEST(c.as_of, ( SELECT runs.as_of
                   FROM public.runs
                  WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                           FROM public.heads)))))::date - d.due_date)
                ELSE NULL::integer
            END)::double precision
            WHEN (d.decision = 'reject'::text) THEN NULL::double precision
            WHEN (d.policy <> t.policy) THEN
            CASE
                WHEN ((p.timing = 'deadline'::text) AND (COALESCE(p.days_to_block,
                CASE
                    WHEN (p.timing IS NOT NULL) THEN ((((p.replace_at * COALESCE(t.life_ratio, (1)::double precision)) + COALESCE(p.purchase_age, (0)::double precision)) - t.current_age) / NULLIF(t.usage_per_day, (0)::double precision))
                    ELSE NULL::double precision
                END) <= (((GREATEST(c.as_of, ( SELECT runs.as_of
                   FROM public.runs
                  WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                           FROM public.heads)))))::date - (c.as_of)::date))::double precision)) THEN ((((GREATEST(c.as_of, ( SELECT runs.as_of
                   FROM public.runs
                  WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                           FROM public.heads)))))::date - (c.as_of)::date))::double precision - COALESCE(p.days_to_block,
                CASE
                    WHEN (p.timing IS NOT NULL) THEN ((((p.replace_at * COALESCE(t.life_ratio, (1)::double precision)) + COALESCE(p.purchase_age, (0)::double precision)) - t.current_age) / NULLIF(t.usage_per_day, (0)::double precision))
                    ELSE NULL::double precision
                END))
                ELSE NULL::double precision
            END
            WHEN (t.action = 'replace_now'::text) THEN (t.days_overdue + (((GREATEST(c.as_of, ( SELECT runs.as_of
               FROM public.runs
              WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                       FROM public.heads)))))::date - (c.as_of)::date))::double precision)
            WHEN ((t.due_date < (GREATEST(c.as_of, ( SELECT runs.as_of
               FROM public.runs
              WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                       FROM public.heads)))))::date) AND (NOT (EXISTS ( SELECT 1
               FROM public.policy_results o
              WHERE ((o.asset_class = t.asset_class) AND (o.run_id = t.run_id) AND (o.policy = t.policy) AND (o.timing = 'earliest'::text)))))) THEN (((GREATEST(c.as_of, ( SELECT runs.as_of
               FROM public.runs
              WHERE (runs.id = ( SELECT max(heads.checked_by) AS max
                       FROM public.heads)))))::date - t.due_date))::double precision
            ELSE NULL::double precision
        END AS days_overdue,
        CASE
            WHEN ((d.due_date IS NOT NULL) AND (NOT COALESCE(((t.fitted_on > d.seen_as_of) OR ((t.job_id <> s.job_id) AND COALESCE((t.fitted_on > s.fitted_on), true))), false)) AND (d.asset_id IS NOT NULL) AND ((COALESCE(d.policy, t.policy) ~~ 'block%'::text) OR (COALESCE(d.policy, t.policy) = 'next_opportunity'::text))) THEN COALESCE(t.own_preventive_cost, c.preventive_cost, t.job_cost)
            WHEN ((t.job_cost IS NOT NULL) AND (NOT COALESCE((d.policy <> t.policy), false))) THEN t.job_cost
            WHEN (COALESCE(d.policy, t.policy) ~~ 'block%'::text) THEN COALESCE(t.own_block_cost, p.job_cost)
            WHEN ((p.purchase_age IS NOT NULL) OR (d.policy = 'next_opportunity'::text)) THEN p.job_cost
            ELSE COALESCE(t.own_preventive_cost, c.preventive_cost)
        END AS job_cost,
    t.job_id,
    t.life_ratio,
    t.bad_actor,
    t.excess_cost_per_year,
    t.job_hours,
    t.in_service
   FROM (((((((public.recommendations t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))))
     JOIN public.class_results c ON (((c.asset_class = h.asset_class) AND (c.run_id = h.run_id))))
     LEFT JOIN ( SELECT decisions.id,
            decisions.asset_class,
            decisions.asset_id,
            decisions.decision
           FROM public.decisions
          WHERE (decisions.id IN ( SELECT max(decisions_1.id) AS max
                   FROM public.decisions decisions_1
                  WHERE (decisions_1.asset_id IS NOT NULL)
                  GROUP BY decisions_1.asset_class, decisions_1.asset_id))) own ON (((own.asset_class = t.asset_class) AND (own.asset_id = t.asset_id))))
     LEFT JOIN ( SELECT decisions.id,
            decisions.asset_class,
            decisions.decision
           FROM public.decisions
          WHERE (decisions.id IN ( SELECT max(decisions_1.id) AS max
                   FROM public.decisions decisions_1
                  WHERE (decisions_1.asset_id IS NULL)
                  GROUP BY decisions_1.asset_class))) shared ON ((shared.asset_class = t.asset_class)))
     LEFT JOIN public.decisions d ON ((d.id =
        CASE
            WHEN ((shared.decision = 'accept'::text) AND (own.decision <> 'accept'::text)) THEN own.id
            WHEN ((own.id IS NULL) OR (shared.id > own.id)) THEN shared.id
            ELSE own.id
        END)))
     LEFT JOIN public.wearout_dated_parts s ON (((s.decision_id = d.id) AND (s.asset_id = t.asset_id))))
     LEFT JOIN public.policy_results p ON (((d.policy IS NOT NULL) AND (p.asset_class = h.asset_class) AND (p.run_id = h.run_id) AND (p.policy = d.policy))));
CREATE TABLE public.wearout_schedule (
    plan_id integer NOT NULL,
    asset_class text,
    asset_id text,
    due_date date,
    scheduled_date date,
    cost double precision,
    hours double precision,
    delay_cost double precision,
    reason text,
    job_id text
);
CREATE VIEW public.current_schedule AS
 SELECT p.run_id,
    t.plan_id,
    t.asset_class,
    t.asset_id,
    t.due_date,
    t.scheduled_date,
    t.cost,
    t.hours,
    t.delay_cost,
    t.reason,
    t.job_id
   FROM (public.wearout_schedule t
     JOIN public.plans p ON ((p.id = t.plan_id)))
  WHERE (p.id = ( SELECT max(plans.id) AS max
           FROM public.plans));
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
CREATE TABLE public.wearout_signals (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    signal text,
    used boolean,
    weight double precision,
    direction text,
    why_unused text
);
CREATE VIEW public.current_signals AS
 SELECT t.run_id,
    t.asset_class,
    t.signal,
    t.used,
    t.weight,
    t.direction,
    t.why_unused,
    (h.error IS NOT NULL) AS stale
   FROM (public.wearout_signals t
     JOIN public.heads h ON (((h.asset_class = t.asset_class) AND (h.run_id = t.run_id))));
CREATE TABLE public.wearout_spares (
    plan_id integer NOT NULL,
    asset_class text,
    stock bigint,
    fill_rate double precision,
    demand_per_year double precision,
    stock_for_failures bigint,
    failure_fill_rate double precision,
    failures_per_year double precision,
    planned_per_year double precision,
    poisson_stock bigint,
    lead_time double precision,
    target_fill_rate double precision,
    units bigint
);
CREATE VIEW public.current_spares AS
 SELECT p.run_id,
    t.plan_id,
    t.asset_class,
    t.stock,
    t.fill_rate,
    t.demand_per_year,
    t.stock_for_failures,
    t.failure_fill_rate,
    t.failures_per_year,
    t.planned_per_year,
    t.poisson_stock,
    t.lead_time,
    t.target_fill_rate,
    t.units
   FROM (public.wearout_spares t
     JOIN public.plans p ON ((p.id = t.plan_id)))
  WHERE (p.id = ( SELECT max(plans.id) AS max
           FROM public.plans));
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
    wording text,
    in_utc text,
    location text,
    attributes text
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
    answers text,
    yardstick text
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
    date_step double precision,
    in_utc text,
    location text,
    attributes text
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
    age_unit text,
    in_utc text,
    signal text
);
CREATE TABLE public.rejected_rows (
    import_id integer NOT NULL,
    line integer NOT NULL,
    asset_class text,
    asset_id text,
    message text
);
CREATE SEQUENCE public.runs_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.runs_id_seq OWNED BY public.runs.id;
CREATE TABLE public.wearout_changes (
    id integer NOT NULL,
    asset_class text,
    setting text NOT NULL,
    value text,
    author text NOT NULL,
    made_at timestamp without time zone NOT NULL,
    undoes integer
);
CREATE SEQUENCE public.wearout_changes_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.wearout_changes_id_seq OWNED BY public.wearout_changes.id;
CREATE TABLE public.wearout_entries (
    id integer NOT NULL,
    asset_class text NOT NULL,
    asset_id text NOT NULL,
    event text,
    date date,
    meter double precision,
    cost double precision,
    known text,
    author text NOT NULL,
    made_at timestamp without time zone NOT NULL,
    undoes integer
);
CREATE SEQUENCE public.wearout_entries_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.wearout_entries_id_seq OWNED BY public.wearout_entries.id;
CREATE TABLE public.wearout_history (
    run_id integer NOT NULL,
    asset_class text NOT NULL,
    policy text,
    replace_at double precision,
    cost_rate double precision,
    saving double precision,
    confidence text,
    n_failures bigint,
    preventive_cost double precision,
    failure_cost double precision,
    base_run integer,
    assets bytea
);
CREATE TABLE public.wearout_plant (
    id text NOT NULL
);
CREATE TABLE public.wearout_told (
    receiver text NOT NULL,
    state text NOT NULL
);
CREATE TABLE public.wearout_version (
    version_num character varying(32) NOT NULL
);
ALTER TABLE ONLY public.decisions ALTER COLUMN id SET DEFAULT nextval('public.decisions_id_seq'::regclass);
ALTER TABLE ONLY public.imports ALTER COLUMN id SET DEFAULT nextval('public.imports_id_seq'::regclass);
ALTER TABLE ONLY public.listeners ALTER COLUMN id SET DEFAULT nextval('public.listeners_id_seq'::regclass);
ALTER TABLE ONLY public.plans ALTER COLUMN id SET DEFAULT nextval('public.plans_id_seq'::regclass);
ALTER TABLE ONLY public.runs ALTER COLUMN id SET DEFAULT nextval('public.runs_id_seq'::regclass);
ALTER TABLE ONLY public.wearout_changes ALTER COLUMN id SET DEFAULT nextval('public.wearout_changes_id_seq'::regclass);
ALTER TABLE ONLY public.wearout_entries ALTER COLUMN id SET DEFAULT nextval('public.wearout_entries_id_seq'::regclass);
INSERT INTO public.assets VALUES
	(6, 2, 'pump-seal', 'P-1', 'Kühlhaus', NULL, 9000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6, 3, 'pump-seal', 'P-2', 'Baker''s yard', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(6, 4, 'compressor', 'C-1', 'Hall 2', NULL, NULL, NULL, NULL, 16, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.cancelled_orders VALUES
	(3, 'B-1', 'T-3');
INSERT INTO public.class_results VALUES
	(1, 'belt', 'days', 'age', 'Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day for a unit against 1.57 EUR).', 'low', 'it rests on 3 failures; within the bounds it could cost 65% more than the best', 'failures', 'illustration', 'c0699a4e7e2ab513ac8159e6a78162d3e8ff2e6e5942bd3417bc831b2ece235c', '{"lifetime": [["weibull", 11.482693449648814, 598.9241753212832]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [22.542852909874817, 20.54475619702937, 18.134084484592734, 15.020064346621657, 11.482693449648814, 8.724725100058095, 6.907011489194918, 5.570457229776453, 4.457803710235373, 3.7670929543834433, 4.7508625863312135, 7.476519015978238, 11.482693449648814, 17.51260455003563, 23.731992919702684, 24.155804702218862], [603.2043104428531, 594.5090354154484, 584.4074109900768, 570.2503962905511, 551.2306919818232, 533.6541794201562, 521.5828194471799, 515.3428005217264, 521.194796409351, 574.4651145068876, 676.005285070396, 693.9349431857086, 676.0872563748375, 651.1322302715155, 627.2963431851648, 612.825570147812]], "rivals": ["gamma", "lognormal"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "c0699a4e7e2ab513ac8159e6a78162d3e8ff2e6e5942bd3417bc831b2ece235c", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "ae12b1ca1e2a87fa8d8cc99549c0f60133095d18795c36284e5622027bb56611", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[3], 17959.0, [], []]], "choice": ["age", 407.2597084270348], "failures": 3, "unit": "days"}, "workings": {"lives": "7ca7ab748a136c4295e6b7badab0b939", "leads": {}, "confirmed": ["weibull", "gamma"], "beaten": []}}', 407.2597084270348, 243.29132999407918, 503.8232978849649, 0.2690955983150674, 0.8286811633207525, 0.5413892179338029, 0.8544242599535319, 0.9998197487502025, 0.06512679336507943, 475.4218841526374, NULL, 475.4218841526374, 100, 900, 9, 1.090204674141158, NULL, 0.75, 0, NULL, 0.03639489045400188, 388.5352826259423, 424.3554112664416, 363.0156489500419, 443.4810568940109, 646.375, NULL, 1, 3, NULL, '2024-01-01 00:00:00', 0.5382650442299948, 308.8075279470013, '2024-01-01', 0.8282312925170069, 0.621482134399737, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 4 failures.', 1.5707297780621923, 573.7090514372157, NULL, NULL, 0.5382650442299948, 308.8075279470013, 308.8075279470013, 541.6671665220211, 0, 0, NULL, NULL, NULL),
	(1, 'fan-bearing', 'days', 'condition', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR).', 'medium', 'it rests on 6 failures; see the finding condition_in_doubt', 'failures', 'measured', 'cc469ac837748e4260d75f120a4b6751d126b83afd4b7b80ac7a6ad27b0ff605', '{"lifetime": [["weibull", 6.786711069754939, 737.4390548078364]], "terms": {"preventive_cost": 600.0, "failure_cost": 5200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0, "life_fraction": 1.0, "failure_probability": 0.06143527248070309}, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [11.19851954669859, 10.490716618415277, 9.531355074068253, 8.253298120078814, 6.786711069754939, 5.563508041112622, 4.699411113272471, 4.061687700022046, 3.578864864732631, 3.396439951303041, 3.950057743779841, 5.166532673882873, 6.786711069754937, 8.88437041606919, 10.973032965795129, 11.573532963411473], [746.0580579811552, 729.2719589198007, 711.2269986613406, 689.1508153848999, 664.5570439468582, 645.9094895474628, 637.6286882787276, 641.097320732162, 664.9350371733763, 732.2235780859063, 820.2877675164265, 851.5925891012995, 844.8293983913892, 821.7919384874833, 791.1158833073083, 765.160130748354]], "rivals": ["gamma", "lognormal"], "paths": {"noise": 0.0009395814417036384, "trend": 30.26543944154797, "caution": 1.0, "level": 1.8397861242070608, "level_spread": 0.0, "transform": {"power": 1.0, "proportional": false, "size": 0.37813890174107184, "sign": 1.0}, "mean": [-1.1522933890070817, 0.004289387800936659], "cover": [[3.1243631655154606e-05, -2.7559511093689417e-06], [-2.7559511093689425e-06, 7.13663275061544e-07]]}, "index": {"parts": {"temperature": [41.44166666666667, 21.65833333333333, 90.0, 0.050445104529431774, 0.18610420904941086, 100.0], "vibration": [2.265, 4.5, 90.0, 0.02851993904129438, 0.8138957909505892, 100.0]}, "unused": {}}, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "cc469ac837748e4260d75f120a4b6751d126b83afd4b7b80ac7a6ad27b0ff605", "settings": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}, "own_unit": false}, "records": "343043e73cf1056a534829dd6f4535ae1942c51b62ad43d0c7b5a2737e1dd1a4", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["condition", null], "failures": 6, "unit": "days"}, "workings": {"lives": "6010567697c16c5619ac5e17b533a8ce", "leads": {}, "confirmed": ["weibull", "gamma"], "beaten": []}}', NULL, NULL, NULL, 1.5721403157573057, 0.7917787093579768, 0.7858129763914754, 0.7969692705232142, 0.9999, 0, 6550.605863695408, NULL, 6550.605863695408, 600, 5200, 8.666666666666666, 1.6950720107996313, 12.157380468981174, 1, 0.06143527248070309, NULL, 0.34846341996478714, NULL, NULL, NULL, NULL, 869, 1.0232400114758782, 3, 6, NULL, '2024-01-01 00:00:00', 0.7906191486877454, 6541.0124951999505, '2024-01-01', 1.2027991218441272, 1.202799113824757, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 6 failures.', 7.550334122460849, 8273.278614686475, NULL, NULL, 0.7906191486877454, 6541.01249519995, 5506.628533621823, 7818.202203702636, 0, 0, NULL, 'line', NULL),
	(1, 'gearbox', 'days', 'undecided', 'No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.', 'none', NULL, NULL, NULL, 'd3acded33ee1e50304cf2425226e3b09f0212867088fc7f097dcdb9e9f67f842', '{"lifetime": null, "terms": {"preventive_cost": 3000.0, "failure_cost": 20000.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "d3acded33ee1e50304cf2425226e3b09f0212867088fc7f097dcdb9e9f67f842", "settings": {"unit": "days", "preventive_cost": 3000.0, "failure_cost": 20000.0, "own_unit": true}, "records": "fdd61b2fa44d58039e28655411931308e8338dfab901da99f3bd2bb0a59d62b6", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["undecided", null], "failures": 0, "unit": "days"}, "workings": null}', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, 1500, NULL, 1, 0, NULL, '2024-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, 'EUR', NULL, 'Today''s practice is unknown: no job is on record. Set `current_policy` or `current_interval`.', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'impeller', 'days', 'age', 'Each asset has advice for its own life. For a typical one: replace at 265 days, which is expected to save 43% against running to failure (46% if the fit is exact: 0.719 EUR per day for a unit against 1.32 EUR), with costs discounted at 8% a year.', 'medium', 'within the bounds it could cost 22% more than the best', 'failures', 'illustration', 'f2ae3f0da0e163efbf38aa0c236d67368a49405ce0e1a68183274996cab5e6a2', '{"lifetime": [["weibull", 2.1253845884453675, 732.0023191248406]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": 0.08, "discount": 0.00021070784705305495}, "edge": ["weibull", [2.8112262715502947, 2.723491405755701, 2.5733449072750982, 2.365419279266867, 2.1253845884453675, 1.9081065471343714, 1.7405626888098986, 1.6186875017702294, 1.5448399760141525, 1.5500850736109864, 1.6685029877099005, 1.8730050434451377, 2.125384588445367, 2.4096318476260716, 2.673932055772995, 2.812371767368392], [752.6593981493446, 715.211208842343, 679.2107257866813, 643.6424973582369, 613.5763592393372, 597.4725954076453, 598.5846128166962, 618.6499057508278, 664.9031368035983, 744.2902283846307, 830.9031602064548, 882.551278584919, 895.5649288529025, 879.3075265711728, 841.0675082528709, 794.7639002125711]], "rivals": ["gamma", "lognormal", "weibull3"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "f2ae3f0da0e163efbf38aa0c236d67368a49405ce0e1a68183274996cab5e6a2", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "covariates": ["duty"], "discount_rate": 0.08, "own_unit": false}, "records": "9d746d4a5f6c78c5b3c39dcb4cbd8cf21c827a43aadd866aa68e43a8b846c405", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 264.8426418092736], "failures": 24, "unit": "days"}, "workings": {"lives": "d9c6be10a46bed2180d71d5e5772b012", "leads": {"weibull": [[0.41266416586263993, -0.5885134096788187], -182.12898365512748, [72.92347845577751, 24.000003051583008, 23.99999914359796], [1.7931464618901187, 1.7467366443304002, 1.7241145472862176, 1.7240094612038315, 1.7426599583867954, 1.7733291974122214, 1.806024695687324, 1.8296535146436377, 1.8375369380471351, 1.831948336701601, 1.822278351531062, 1.8193317067329435, 1.8315515014133847, 1.864198958306794, 1.9194462598481898, 1.9956408657690186, 2.0849987037890916, 2.1708350057674646, 2.2297317341992606, 2.2449082748212463, 2.2206114427253962, 2.1773747870782354, 2.1358906005027514, 2.108657799192944, 2.0998423157721597, 2.1065475891512553, 2.118699289548825, 2.1193008062186736, 2.0906625676982395, 2.027929889366602, 1.9447371312155322, 1.8615118446693566]], "gamma": [[0.81397099267355, -0.5579112750380567], -181.29330476640277, [17.48363871456604, 6.487849901759546, 19.98470295916377], [1.8309147424529075, 1.8318005787385299, 1.8470351487299645, 1.8689246864564277, 1.8870758810003119, 1.8919073122983392, 1.880274722581537, 1.8578291258388782, 1.835138864704443, 1.822194853519143, 1.8257794191569017, 1.8492412552775066, 1.8925745439080681, 1.9515742081338385, 2.0161951520299786, 2.070548449177401, 2.099033656578566, 2.097278732049787, 2.0754204226782926, 2.049408850365547, 2.032026639730846, 2.0300836719770037, 2.0447920034223532, 2.0719937540430915, 2.101633867175347, 2.1185396048383045, 2.1082929036389917, 2.067253958877698, 2.0060020362501496, 1.9411835441318854, 1.8862705583204584, 1.8486935616299738]], "lognormal": [[-0.3357796907267219, -0.4064069290528686], -180.8761798282343, [51.20908781464095, 1.3316721947376209, 18.56966065361121], []]}, "confirmed": ["weibull", "gamma"], "beaten": ["early_failures", "weak_share"]}}', 264.8426418092736, 148.55930538457875, 326.7359986556003, 0.7187561490894491, 0.45503284169336333, 0.22910745692476864, 0.6248362048437404, 0.9983721972559869, 0.012079306803247425, 1316.3274879848198, NULL, 1316.3274879848198, 100, 900, 9, 1.6583230801275848, NULL, 0.75, 0, NULL, 0.5208553137251763, 230.6848089228141, 304.3953030707783, 194.84197278612803, 362.1148714820235, 2415.3, NULL, 6, 24, NULL, '2024-01-01 00:00:00', 0.4331140351682369, 1252.948838978068, NULL, NULL, NULL, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 24 failures.', 1.3188980989658583, 2891.5191588601447, NULL, NULL, 0.4332826519005372, 1252.8450891721343, 665.0728343405043, 1975.18467727317, 200, 0.1596366555837783, NULL, NULL, 0.08),
	(1, 'lamp', 'days', 'block', 'Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR).', 'medium', 'it rests on 14 failures; within the bounds it could cost 23% more than the best', 'failures', 'illustration', '8f0445cf73f2352b118a28b7eff4d749bfe0366d54fe09ae847df66222e66395', '{"lifetime": [["gamma", 7.1987401667408815, 63.021723388883295]], "terms": {"preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["gamma", [13.908840563261807, 13.363236373072855, 11.736404616839192, 9.376531017211416, 7.1987401667408815, 5.554430596141234, 4.3375153159781, 3.4915212221976217, 3.153927556268312, 3.4147717789148877, 4.1409150223341165, 5.329875814921721, 7.19874016674088, 9.769590853639452, 12.126273814408, 13.501258273537733], [32.346966495098606, 32.10554516152179, 34.74206160856508, 41.46476870790147, 52.31706913997792, 67.104597943465, 87.4336246384954, 115.72216648391067, 144.5849092930083, 150.73708729567858, 133.1924762463499, 105.70068529967949, 76.86263192728222, 53.90272041369629, 40.956393848964595, 34.92407014213129]], "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "8f0445cf73f2352b118a28b7eff4d749bfe0366d54fe09ae847df66222e66395", "settings": {"unit": "days", "distribution": "gamma", "preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "family": "lighting", "last_block": "2023-09-01T00:00:00", "own_unit": true}, "records": "dfdffd9238491df38a408d256888841ce7cdee04f59fc28970e13d86fb10259a", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["block", 156.30911309343313], "failures": 14, "unit": "days"}, "workings": {"lives": "2f93bc81da12000c101464948054bdef", "leads": {}, "confirmed": ["gamma", "weibull"], "beaten": []}}', 156.30911309343313, 95.45080705322222, 214.50244326478327, 0.031820071325690646, 0.8395996126008138, 0.639101519659308, 0.8758072869957202, 0.9999, 0.019628043671702455, 121.67131048464978, NULL, 121.67131048464978, 20, 90, 4.5, 0.42234795873301884, NULL, 0.75, 0, NULL, -0.02695889694589068, 144.98189472659578, 167.9034095529221, 131.38556979253622, 182.59885928315117, 893, NULL, 2, 14, NULL, '2024-01-01 00:00:00', 0.7845230459623531, 113.68984177108243, NULL, NULL, NULL, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 14 failures.', 0.198379017916587, 144.9158725880668, NULL, NULL, 0.7845230459623531, 113.68984177108243, 87.94590503271075, 146.14699858018707, 0, 0, NULL, NULL, NULL),
	(1, 'valve', 'days', 'age', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR).', 'low', 'it rests on 3 failures; within the bounds it could cost 63% more than the best', 'failures', 'illustration', '95b86419c5c4296aa3c80febddf53810996d2aa93dc25f5d4031165df311c6a2', '{"lifetime": [["weibull", 5.270464416815674, 597.4647351244322]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [10.339050987080379, 9.407081472267267, 8.290307990293726, 6.86807106825054, 5.270464416815674, 4.024262683728496, 3.2115072791138863, 2.626368566758339, 2.1483995786933674, 1.8428106906483197, 2.238282376060137, 3.4570402637953612, 5.270464416815672, 7.988879097347591, 10.856320337357081, 11.08757248549587], [603.4347382509254, 584.708969666982, 563.5583142459487, 535.046786555573, 498.6499270979302, 467.40566826944337, 449.1388245630714, 444.1238662236455, 463.4530039013989, 568.7106062268597, 786.0914658450348, 827.179515232811, 777.9981413910293, 714.8822989161209, 657.8907073256596, 624.7119170123789]], "rivals": ["gamma", "lognormal"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "95b86419c5c4296aa3c80febddf53810996d2aa93dc25f5d4031165df311c6a2", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "96f5190f330e5eccb7827ffbcf1a5adf0cf8a6b17e91e2524c34a17f272cc9d0", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 305.8657364016442], "failures": 3, "unit": "days"}, "workings": {"lives": "b74e5c7374f8e3b212c739d3794400d0", "leads": {}, "confirmed": ["weibull", "gamma"], "beaten": []}}', 305.8657364016442, 161.8213022043551, 441.67349190455917, 0.4044406249294839, 0.752733946066817, 0.34686463245800236, 0.8234148058188581, 0.9574676983612262, 0.007941591948446014, 449.6990821625042, NULL, 449.6990821625042, 100, 900, 9, 1.177064520207577, NULL, 0.75, 0, NULL, 0.16212216404049434, 284.68762203031406, 327.0308891643694, 258.71085964886043, 353.03134421367895, 700, NULL, 4, 3, NULL, '2024-01-01 00:00:00', 0.4788783594218211, 286.0919981418813, NULL, NULL, NULL, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 3 failures.', 1.6356496110006795, 597.4210204179982, NULL, NULL, 0.47887835942182105, 286.0919981418813, 207.05055455475576, 594.1367176598872, 0, 0, NULL, NULL, NULL),
	(2, 'pump-seal', 'days', 'age', 'Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR).', 'medium', 'within the bounds it could cost 3.0% more than today''s practice', 'modes', 'illustration', '6984af1d7097583f50fb45b02dbb6f5af83714724c6cd766af96107d12699a0c', '{"lifetime": [["weibull", 1.1060808201644716, 972.7688917752996], ["gamma", 34.88995939690005, 14.325906646036183]], "terms": {"preventive_cost": 400.0, "failure_cost": 3200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": "The recommendation moved from \"replace at 365 days\" to \"replace at 324 days\", after a change in `failure_cost` (1,600 to 3,200); the change in the records (failures: 28 to 28) would not have moved it. Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "6984af1d7097583f50fb45b02dbb6f5af83714724c6cd766af96107d12699a0c", "settings": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0, "own_unit": false}, "records": "849cd54cdea23c48b047f1be6ddcb00458532cca05a48a3cc94ba2104b2f117b", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["age", 324.3613814864463], "failures": 28, "unit": "days"}, "workings": {"lives": "7c9231dd91a9827dfdccfda281f061ac", "leads": {"weibull": [[0.886279468704209, -0.7415799546802806], -185.94760400307064, [67.71126308535713, 28.000002316730388, 28.00000018510218], [1.8053649382758805, 1.7614873445428838, 1.7400949664175587, 1.7400622643424193, 1.7577099922232293, 1.7864811533735458, 1.816906335141403, 1.8387789249724757, 1.8460791554801568, 1.840822706220726, 1.831457969205835, 1.8279057820732676, 1.8380754788981783, 1.8669158825045145, 1.9163782990688802, 1.9847904093465978, 2.065037611827115, 2.1425392294593917, 2.1972190753572436, 2.2141547877783565, 2.1956021240050587, 2.1585475816320225, 2.1216217623699665, 2.0968922257624363, 2.088804378325413, 2.095000183802237, 2.1062830223282845, 2.107097960771958, 2.081288009935609, 2.024073598319825, 1.9473249425033359, 1.8696875444588594]], "gamma": [[1.0732796318816915, -0.5366628149659529], -189.67878866539874, [18.399131818114256, 6.516858519489688, 22.614545258647922], [1.8283351236848826, 1.8311875603630343, 1.8474842953622588, 1.869616596808905, 1.8876025412264537, 1.8926488312920622, 1.882333603875324, 1.8623826124201588, 1.8428487003085259, 1.8331036411496213, 1.8394617703882425, 1.8649016055961345, 1.9090041916379936, 1.967059470656317, 2.028661421152051, 2.0783416313489713, 2.10209156339406, 2.0972369000178754, 2.074231653792085, 2.048182411889807, 2.030887150867295, 2.02844172417034, 2.0415621081198716, 2.0657681006441564, 2.0910703933529184, 2.103215201475804, 2.0896160719235857, 2.0481477621759323, 1.9892387109067087, 1.92821239062084, 1.8773120316002117, 1.8432929454459954]], "lognormal": [[-0.2657367872228434, -0.42119584591061604], -195.5990401671133, [57.66992927647152, 0.7477353847207269, 21.45858601920736], []]}, "confirmed": ["weibull", "gamma"], "beaten": ["weibull3"]}}', 324.3613814864463, 244.94736880103193, 375.3316446573995, 4.033176966550978, 0.4961357669527996, 0.339887334339383, 0.622996697816552, 0.9999, NULL, 9166.204993331274, 365, 391.8970719473295, 400, 3200, 8, 1.2412483188657333, NULL, 0.75, 0, NULL, 2.69909505121713, 295.507719074427, 349.6207474331585, 253.7591747526231, 377.80723641116447, 701, 0.9255216679310929, 4, 28, NULL, '2024-01-01 00:00:00', 0.4832724394289659, 8947.609972391863, '2024-01-01', 3.5, 3.5521580141155837, 'EUR', 'age', 'Today''s practice is replacing at 365 days, as set.', 4.1445114828919785, 8219.35258631818, 7.400410677618068, 10811.999999999998, 0.04029745687194253, 587.576726441104, -300.2069993585146, 1645.0832085046654, 0, 0, NULL, NULL, NULL),
	(3, 'compressor', 'hours', 'next_opportunity', 'Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR).', 'medium', 'it rests on 11 failures; within the bounds it could cost 42% more than the best', 'failures', 'illustration', '8e249804fd73d0b6a19bde7f80e946364f5a03f36c8b847c66aa5968c7e853cc', '{"lifetime": [["weibull", 1.4818793010806484, 6856.801545077954]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 3474.0, "currency": "EUR", "present_ages": [24.0, 13896.0], "repair_reach": 20844.0, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [2.2443213496670897, 2.1378782964884055, 1.9743805607130633, 1.7463680249739153, 1.4818793010806484, 1.2543321339916744, 1.086287953756146, 0.9610646957927385, 0.8736524183423642, 0.8604116120086682, 0.9799082926666925, 1.2003950444502347, 1.4818793010806481, 1.8244464863740886, 2.1498050686576957, 2.27683036162208], [6818.492873190348, 6283.046314641913, 5773.055717218051, 5244.188588385126, 4769.096438796344, 4492.062182256417, 4457.424114979807, 4715.061636156201, 5534.19457252462, 7524.009419800802, 10032.869911495176, 11007.709469947871, 10670.529051516507, 9678.658764219908, 8460.092110472433, 7488.934854897906]], "rivals": ["gamma"], "paths": null, "index": null, "moved": "The recommendation moved from \"replace at a stop after 2,878 hours\" to \"replace at a stop after 2,031 hours\", after a change in the records (failures: 10 to 11). Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "8e249804fd73d0b6a19bde7f80e946364f5a03f36c8b847c66aa5968c7e853cc", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "e66d935d223251fa0c7e6137cdbb0e0765c2bcd103e020eaea8ac2975ce48dc8", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2, 9], 17040.0, [], []]], "choice": ["next_opportunity", 2030.9176094057555], "failures": 11, "unit": "hours"}, "workings": {"lives": "c440cb9fd5abd7e08f3c3f7e1e221b1d", "leads": {"weibull": [[0.39331108029179285, -0.8312103692218078], -106.8097719682107, [27.39972302379101, 11.000000910144081, 10.999999844329977], [1.6809805932790693, 1.6281127583466604, 1.6064980006284175, 1.6131091644243105, 1.6433490362387906, 1.689301976728622, 1.7378948285058777, 1.7729690679487455, 1.7844999969754274, 1.7767741973860287, 1.7641460042017176, 1.7612371282825434, 1.7785144999389881, 1.8227306580355167, 1.8980842482463942, 2.005704304174747, 2.1397729154297482, 2.2793090290298976, 2.383014271855923, 2.4114259670311675, 2.3687623850706867, 2.2958592202444015, 2.2292635789188826, 2.187019093363893, 2.1735601941790827, 2.183673507671139, 2.2007464068335114, 2.1937531224453037, 2.1308521692088243, 2.014741379112038, 1.8825172131068608, 1.7666560423120545]], "gamma": [[0.6599112710631461, -0.8067714278909731], -106.71521260797974, [8.04111230934268, 4.136886566641351, 9.347253993041704], [1.7474331134638663, 1.7479846157239813, 1.77095124280115, 1.807613070049618, 1.8435352698896956, 1.8612847866691102, 1.8511270243597822, 1.8198916339811533, 1.7847885519788353, 1.761623089008327, 1.7603997960861875, 1.7864940145916082, 1.8421371467296663, 1.9257488258276843, 2.0279585996413525, 2.1255285117385903, 2.1844839828512237, 2.1865589244285064, 2.1487102046261244, 2.102267541996223, 2.0696613223803353, 2.0613660356443653, 2.079678749432367, 2.1201490366229656, 2.1692713963972547, 2.2015754132809966, 2.1872824988318813, 2.117423625024164, 2.0151870503031346, 1.9124475231566973, 1.8293636889213487, 1.7739160790659665]], "lognormal": [[-0.17404341800456397, -0.6856421030613321], -106.8561465715926, [20.22137124413348, -1.420159634335505, 7.92817012040814], []]}, "confirmed": ["weibull", "gamma"], "beaten": []}}', 2030.9176094057555, 893.218373799841, NULL, 0.44904613542284444, 0.30405802442317276, 0.11115145557039341, 0.3794171327532756, 0.9912715737738592, 0.0003160229790126756, 2006.423735688832, NULL, 1971.1005374067379, 900, 4000, 4.444444444444445, 2.23941078824329, NULL, 0.75, 0, NULL, 0.2554756290380319, 1179.7219535156023, 3109.562278412258, 369.14962226658236, 4853.325580654279, 13896, -0.24052161849574816, 2, 11, NULL, '2024-01-01 00:00:00', 0.2722128942418777, 1796.2834995182336, '2024-01-01', 1.375, 1.3749999908295634, 'EUR', 'run_to_failure', 'Today''s practice is running to failure, going by 11 failures (18% of them repaired).', 0.6417811053462568, 6563.495364376167, NULL, NULL, 0.25676350197933173, 1685.266054982335, 235.61681629962976, 2302.457435998326, 0, 0, NULL, NULL, NULL);
INSERT INTO public.classes VALUES
	(7, 2, 'lamp', 'days', 'gamma', 'lighting', 20, 90, 4, NULL, NULL, NULL, NULL, NULL, NULL, '2023-09-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(7, 3, 'gearbox', 'days', NULL, NULL, 3000, 20000, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.decisions VALUES
	(1, 'pump-seal', NULL, 'accept', 'Planning', NULL, NULL, 'age', NULL, 365, NULL, NULL, '2024-01-01', '2026-12-24 23:24:54'),
	(2, 'pump-seal', 'P-2', 'override', 'Planning', 'With the spring stop', NULL, 'age', 'plan', 365, 220, '2024-04-12', '2024-01-01', '2026-12-24 23:24:57'),
	(3, 'compressor', 'C-1', 'override', 'Zoë O''Neill', NULL, 'run_to_failure', 'next_opportunity', 'plan', 2030.9176094057555, 13896, NULL, '2024-01-01', '2026-12-24 23:25:39'),
	(4, 'lamp', '007', 'reject', 'Planning', '50% are due to go', NULL, 'block', 'plan', 156.30911309343313, 122, NULL, '2024-01-01', '2026-12-24 23:25:40');
INSERT INTO public.events VALUES
	(2, 2, 'pump-seal', 'P-1', 'install', NULL, 'W-1', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 3, 'pump-seal', 'P-1', 'failure', 'leak', 'W-2', NULL, 3118, '2016-09-15 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 4, 'pump-seal', 'P-1', 'failure', 'wear', 'W-3', NULL, 2930, '2018-01-19 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 5, 'pump-seal', 'P-1', 'failure', 'wear', 'W-4', NULL, 3056, '2019-10-14 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 6, 'pump-seal', 'P-1', 'failure', 'wear', 'W-5', NULL, 2936, '2021-09-14 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 7, 'pump-seal', 'P-1', 'failure', 'wear', 'W-6', NULL, 2775, '2022-12-23 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 8, 'pump-seal', 'P-1', 'failure', 'leak', 'W-7', NULL, 2989, '2023-03-23 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 9, 'pump-seal', 'P-2', 'install', NULL, 'W-8', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 10, 'pump-seal', 'P-2', 'failure', 'wear', 'W-9', NULL, 3085, '2017-03-11 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 11, 'pump-seal', 'P-2', 'failure', 'wear', 'W-10', NULL, 3167, '2018-03-08 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 12, 'pump-seal', 'P-2', 'failure', 'wear', 'W-11', NULL, 2820, '2019-07-06 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 13, 'pump-seal', 'P-2', 'failure', 'leak', 'W-12', NULL, 2765, '2019-10-07 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 14, 'pump-seal', 'P-2', 'failure', 'wear', 'W-13', NULL, 3000, '2020-12-17 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 15, 'pump-seal', 'P-2', 'failure', 'wear', 'W-14', NULL, 2874, '2022-01-23 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 16, 'pump-seal', 'P-2', 'failure', 'wear', 'W-15', NULL, 3133, '2023-05-26 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 17, 'pump-seal', 'P-3', 'install', NULL, 'W-16', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 18, 'pump-seal', 'P-3', 'failure', 'leak', 'W-17', NULL, 2986, '2016-12-06 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 19, 'pump-seal', 'P-3', 'failure', 'wear', 'W-18', NULL, 3035, '2018-02-24 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 20, 'pump-seal', 'P-3', 'failure', 'wear', 'W-19', NULL, 2885, '2019-05-04 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 21, 'pump-seal', 'P-3', 'failure', 'leak', 'W-20', NULL, 3263, '2020-05-14 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 22, 'pump-seal', 'P-3', 'failure', 'leak', 'W-21', NULL, 2814, '2020-06-02 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 23, 'pump-seal', 'P-3', 'failure', 'wear', 'W-22', NULL, 2844, '2021-10-22 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 24, 'pump-seal', 'P-3', 'failure', 'wear', 'W-23', NULL, 3034, '2023-06-17 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 25, 'pump-seal', 'P-3', 'failure', 'leak', 'W-24', NULL, 3192, '2023-12-21 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 26, 'pump-seal', 'P-4', 'install', NULL, 'W-25', NULL, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 27, 'pump-seal', 'P-4', 'failure', 'leak', 'W-26', NULL, 3034, '2016-08-27 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 28, 'pump-seal', 'P-4', 'failure', 'wear', 'W-27', NULL, 3366, '2018-01-19 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 29, 'pump-seal', 'P-4', 'failure', 'wear', 'W-28', NULL, 3075, '2019-10-06 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 30, 'pump-seal', 'P-4', 'failure', 'leak', 'W-29', NULL, 2747, '2020-08-29 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 31, 'pump-seal', 'P-4', 'failure', 'leak', 'W-30', NULL, 2941, '2021-10-14 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 32, 'pump-seal', 'P-4', 'failure', 'leak', 'W-31', NULL, 2952, '2022-08-18 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 33, 'pump-seal', 'P-4', 'failure', 'wear', 'W-32', NULL, 2766, '2023-10-28 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 34, 'compressor', 'C-1', 'install', NULL, 'W-33', 0, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 35, 'compressor', 'C-1', 'failure', NULL, 'W-34', 3360, NULL, '2016-10-07 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 36, 'compressor', 'C-1', 'failure', NULL, 'W-35', 6060, NULL, '2017-05-20 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 37, 'compressor', 'C-1', 'preventive', NULL, 'W-36', 10116, NULL, '2018-04-23 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 38, 'compressor', 'C-1', 'failure', NULL, 'W-37', 17748, NULL, '2020-01-19 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 39, 'compressor', 'C-1', 'failure', NULL, 'W-38', 24372, NULL, '2021-07-24 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 40, 'compressor', 'C-1', 'repair', NULL, 'W-39', 25452, NULL, '2021-10-22 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 41, 'compressor', 'C-2', 'install', NULL, 'W-40', 0, NULL, '2016-01-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 42, 'compressor', 'C-2', 'failure', NULL, 'W-41', 3324, NULL, '2016-10-04 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 43, 'compressor', 'C-2', 'failure', NULL, 'W-42', 7380, NULL, '2017-09-07 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 44, 'compressor', 'C-2', 'preventive', NULL, 'W-43', 11580, NULL, '2018-08-23 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 45, 'compressor', 'C-2', 'failure', NULL, 'W-44', 18036, NULL, '2020-02-12 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 46, 'compressor', 'C-2', 'failure', NULL, 'W-45', 25296, NULL, '2021-10-09 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 47, 'compressor', 'C-2', 'repair', NULL, 'W-46', 26376, NULL, '2022-01-07 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 48, 'fan-bearing', 'F-1', 'install', NULL, 'W-47', NULL, NULL, '2019-01-05 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 49, 'fan-bearing', 'F-1', 'failure', NULL, 'W-48', NULL, NULL, '2020-12-10 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 50, 'fan-bearing', 'F-1', 'failure', NULL, 'W-49', NULL, NULL, '2022-09-22 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 51, 'fan-bearing', 'F-2', 'install', NULL, 'W-50', NULL, NULL, '2019-06-04 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 52, 'fan-bearing', 'F-2', 'failure', NULL, 'W-51', NULL, NULL, '2021-10-20 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 53, 'fan-bearing', 'F-2', 'failure', NULL, 'W-52', NULL, NULL, '2023-06-02 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 54, 'fan-bearing', 'F-3', 'install', NULL, 'W-53', NULL, NULL, '2019-11-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 55, 'fan-bearing', 'F-3', 'failure', NULL, 'W-54', NULL, NULL, '2021-04-16 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 56, 'fan-bearing', 'F-3', 'failure', NULL, 'W-55', NULL, NULL, '2023-06-01 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL),
	(3, 2, '', 'B-1', NULL, NULL, 'T-1', NULL, NULL, '2019-03-05 02:30:00', NULL, NULL, '{"description": "Belt torn at the splice"}', 'date', NULL, NULL),
	(3, 3, '', 'B-1', NULL, NULL, 'T-2', NULL, NULL, '2020-08-11 14:00:00', NULL, NULL, '{"description": "Belt torn"}', 'date', NULL, NULL),
	(3, 5, '', 'B-1', NULL, NULL, 'T-4', NULL, NULL, '2022-05-19 23:00:00', NULL, NULL, '{"description": "Main belt torn again"}', 'date', NULL, NULL),
	(3, 6, '', 'B-1', NULL, NULL, 'T-5', NULL, NULL, '2023-06-30 12:15:00', NULL, NULL, '{"description": "Painted the guard"}', 'date', NULL, NULL),
	(3, 7, '', 'B-1', NULL, NULL, 'T-6', NULL, NULL, '2023-11-21 03:45:00', NULL, NULL, '{"description": "Belt torn by a stone"}', 'date', NULL, NULL),
	(9, 2, 'compressor', 'C-2', 'failure', NULL, 'L-1', 35040, NULL, '2023-12-30 00:00:00', NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.findings VALUES
	(1, 'belt', NULL, NULL, 'unknown_start', 'info', '1 failure fell in a first life whose start is not on record, so the age is unknown and the fit leaves that life out. Add an install event to bring it in. Assets: B-1.'),
	(1, 'fan-bearing', NULL, NULL, 'condition_measured', 'info', 'A replay of 9 lives, each forecast from the others, uses 100% of a life with 6.1% failing first. Due dates allow a 0.03% chance of reaching the limit.'),
	(1, 'fan-bearing', NULL, NULL, 'condition_in_doubt', 'warning', 'On 6 lives, the share that fail before the work is done could be as high as 24%, and then replacing by age would cost less. The saving''s range leaves that out. Watch for failures that give no warning.'),
	(1, 'gearbox', NULL, NULL, 'no_failures', 'warning', 'No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.'),
	(2, 'pump-seal', NULL, NULL, 'modes_combined', 'info', 'The policies use the combined lifetime of 2 failure modes (shapes: leak 1.11, wear 34.9), not the single fit. See `wearout show modes`.'),
	(2, 'pump-seal', NULL, NULL, 'recommendation_moved', 'warning', 'The recommendation moved from "replace at 365 days" to "replace at 324 days", after a change in `failure_cost` (1,600 to 3,200); the change in the records (failures: 28 to 28) would not have moved it. Check that the change is right.'),
	(3, 'compressor', NULL, NULL, 'recommendation_moved', 'warning', 'The recommendation moved from "replace at a stop after 2,878 hours" to "replace at a stop after 2,031 hours", after a change in the records (failures: 10 to 11). Check that the change is right.'),
	(3, '', 'lamp', '009', 'rejected_row', 'warning', 'lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.'),
	(3, '', NULL, NULL, 'orders_unmatched', 'warning', '1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
INSERT INTO public.fits VALUES
	(1, 'belt', 'weibull', 'data', true, 11.482693449648814, 598.9241753212832, 3.763672612133446, 24.478317358061897, 515.0924779122989, 695.1775465561692, 492.33331516506615, 306.5337377846749, 574.0414483148762, 572.9820702261907, -16.324515647907113, 36.649031295814225, 11.482693449648814, 598.9241753212832, 3, 1, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'belt', 'gamma', 'data', false, 125.0942839254256, 4.588677782626159, 14.489684543997749, 443.2061506004473, 1.2933242166937353, 40.18100196122761, 509.30579267344604, 369.5529729411122, 565.1224250291327, 574.0173613821291, -16.06318296597466, 36.12636593194932, 125.0942839254256, 4.588677782626159, 3, 1, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'fan-bearing', 'weibull', 'data', true, 6.786711069754939, 737.4390548078364, 3.387788215866695, 11.576007600999299, 637.2569934480525, 852.179646065907, 529.3231290572018, 354.551981999238, 645.3883433279555, 688.7112431926636, -37.04656568754758, 78.09313137509515, 6.786711069754939, 737.4390548078364, 6, 3, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'fan-bearing', 'gamma', 'data', false, 37.95335511190687, 18.121231398975393, 10.048256986381341, 97.10160414647594, 7.047750411751838, 70.5503679137164, 549.130444229505, 408.22354075266793, 633.1552713091097, 687.7615303503501, -36.801863506890605, 77.60372701378121, 37.95335511190687, 18.121231398975393, 6, 3, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'impeller', 'weibull', 'data', true, 2.1253845884453675, 732.0023191248406, 1.5345461113337706, 2.825686931267078, 595.8431222959263, 895.6929071610081, 253.9097574563253, 152.7618929329606, 363.07604287211456, 648.2882085575858, -174.79532330395458, 353.59064660790915, 2.1253845884453675, 732.0023191248406, 24, 6, NULL, NULL, NULL, NULL, 1.5108375499018079, 899.9924155127378),
	(1, 'impeller', 'gamma', 'data', false, 3.624814134765831, 177.76067702865342, 2.0682519875239023, 5.880560272552094, 105.68181636664983, 335.58044945296444, 266.1643647516205, 168.7396964314519, 358.1288655408916, 644.3494146990067, -174.71969081704492, 353.43938163408984, 3.624814134765831, 177.76067702865342, 24, 6, NULL, NULL, NULL, NULL, 2.2568511864339422, 354.2587150207793),
	(1, 'lamp', 'gamma', 'data', true, 7.1987401667408815, 63.021723388883295, 3.1535252185118647, 13.910201891056749, 31.91786533853189, 151.95057163552903, 254.90616380039395, 163.20919811310281, 326.6846691293625, 453.67701153678746, -82.65876909117013, 169.31753818234026, 7.1987401667408815, 63.021723388883295, 14, 3, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'lamp', 'weibull', 'data', false, 2.7260883903112862, 508.84613166317916, 1.7648432516850896, 3.8514926086357493, 409.81428841707566, 629.2217579952162, 222.88423535978166, 128.04380112366124, 314.1174024158165, 452.6591697329522, -83.56955273866811, 171.13910547733622, 2.7260883903112862, 508.84613166317916, 14, 3, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'valve', 'weibull', 'data', true, 5.270464416815674, 597.4647351244322, 1.8390085531794393, 11.228435360071991, 443.88127340443634, 831.5257963249348, 389.83291156377146, 157.2446755126383, 541.9768310148991, 550.2400966239866, -18.635024651104512, 41.270049302209024, 5.270464416815674, 597.4647351244322, 3, 1, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 'valve', 'gamma', 'data', false, 21.525277341215794, 25.42585292664018, 3.040315101683387, 74.80501949883141, 7.246486659250327, 204.98313029375262, 402.6053763606003, 191.76143409772442, 521.3909367816656, 547.2985358828931, -18.548676719450167, 41.097353438900335, 21.525277341215794, 25.42585292664018, 3, 1, NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 'pump-seal', 'weibull', 'data', true, 2.4260865082970784, 442.0197619461805, 1.7378977188734182, 3.2455177319076753, 375.1796481664313, 520.6332672699252, 174.82468256165728, 112.64033068044583, 235.60848103187843, 391.9245936494897, -185.9476040030707, 375.8952080061414, 2.4260865082970784, 442.0197619461805, 28, 5, NULL, NULL, NULL, NULL, NULL, NULL),
	(2, 'pump-seal', 'gamma', 'data', false, 2.924956567024641, 137.0214881775388, 1.7437872916981214, 4.586730688311088, 83.84596913514213, 248.53887705664576, 144.7311114114066, 88.68273456321543, 199.5063761224631, 400.7819016683813, -189.67878866540013, 383.35757733080027, 2.924956567024641, 137.0214881775388, 28, 5, NULL, NULL, NULL, NULL, NULL, NULL),
	(3, 'compressor', 'weibull', 'data', true, 1.4818793010806484, 6856.801545077954, 0.8520263883375608, 2.2791774953425774, 4441.355098367217, 11019.672649972172, 1501.7797793684463, 419.39681423751307, 2973.676741255276, 6199.291526439645, -106.80977196821071, 217.61954393642142, 1.4818793010806484, 6856.801545077954, 11, 4, NULL, NULL, NULL, NULL, NULL, NULL),
	(3, 'compressor', 'gamma', 'data', false, 1.9346206699461834, 3241.360837460548, 0.8041844903781215, 3.903466925343765, 1445.2682100870063, 10222.736121652262, 1615.083740812078, 417.3882045584827, 2947.871698243891, 6270.803674905247, -106.71521260797978, 217.43042521595956, 1.9346206699461834, 3241.360837460548, 11, 4, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.heads VALUES
	('', 3, 3, NULL),
	('belt', 1, 3, NULL),
	('fan-bearing', 1, 3, NULL),
	('gearbox', 1, 3, NULL),
	('impeller', 1, 3, NULL),
	('lamp', 1, 3, NULL),
	('pump-seal', 2, 3, NULL),
	('valve', 1, 3, NULL),
	('compressor', 3, 3, NULL);
INSERT INTO public.imports VALUES
	(1, 'lifetimes.csv', 'lifetimes', 'file', 'd884f138c6b58af11d92e38713f2a30e8a0c67e157c473570f5e9434de7682af', '3fe66b3200e0da882f1f3528f0dc12ad63da081215211a0f830d150b73654306', 17, 1, '2026-12-24 23:23:43', '2266d51994f3fe1f5d6e4ca3add8a23018f93b1c76f0c0a194751bba109d6018', NULL, '{}', NULL),
	(2, 'orders.csv', 'events', 'file', 'fb66be8480c88eb4d37386926a27717c5ed1d57a52ac5532de6563315beabc98', '3872ac12f7310e93fcb7512ea4d421231cd57718fabab4f63d274bfaa4f995e0', 55, 0, '2026-12-24 23:23:48', '5fe57be3de8f0fc517295adf7aabf76a5b12a3c110433c23d9f49ba5d676e273', NULL, '{}', NULL),
	(3, 'text-orders.csv', 'events', 'file', 'a92f53d6519b15c071b2e0bfc4bbbc7924ae60934ba4aee40d548b962c7b325e', '0d5cd46b2d682cd9910c7acc71b7215da901f9fcf4e4472b07807e12644ebce4', 5, 0, '2026-12-24 23:23:53', '81b9c91a60e1e71ec9f8568732980bb82430cca43ecd8d410015c97be1751e28', NULL, '{}', NULL),
	(4, 'readings.csv', 'readings', 'file', '5ae4722dcb2c736c77e61ac468557bf89d91e461b37c91f88e9195f61608e5ec', '6fc31e59701153a4baa48d215f228187c3593a7ec20d412f9e5d5a397769a9b5', 116, 0, '2026-12-24 23:23:58', '938bdca486277dd8dd0b3d72298f46d85527f9e46795192bf29e11846b32e3f5', NULL, '{}', NULL),
	(5, 'impellers.csv', 'lifetimes', 'file', 'd4aef94987e5302a01a8994b75b1c701e9df20301f2385fafe52f1e89cf423c8', 'cfee399f1f6dc8a676861dc1fc16980c1513f85e956ab182999d05a524eebacc', 30, 0, '2026-12-24 23:24:01', 'c544176146008a0c0690f334eba700d733859f4c456dbb6ac528ed2af7b4ec30', NULL, '{"attributes": ["duty"]}', NULL),
	(6, 'assets.csv', 'assets', 'file', 'c499d06b36a43dc8e58d78d018f60f88a2e67b6211e160540110f6bc0267cb44', '28c956358ca2e6f153845f0b722600bbcf7b4736822be13e9f401a83598f1517', 3, 0, '2026-12-24 23:24:19', '49441afd38e6f4ec3c6e706f5df8d78dcd66e273f664a40e290d5e32bdd979f7', NULL, '{}', NULL),
	(7, 'classes.csv', 'classes', 'file', '58e142efc7d4f06399ec427353c417768df6d524d515d52f6a830e6117dec4c4', '8178403765edd9dcbc135fe7f63347c601a5859211d3dfeb3dfa7259d4b5e497', 2, 0, '2026-12-24 23:24:26', '20f496275541179cec9a8d334e4209e2805f36384db75975ac2110fbb2581943', NULL, '{}', NULL),
	(9, 'late-orders.csv', 'events', 'file', 'dfc9ff4661d975b7957fc4ead8c023361d2d77d6287a04a67558f897d043f115', '35810720b4dfce7f2d1c8dc7d6a20ed67fc1c5681935403f8d591f3cfdcb57da', 1, 0, '2026-12-24 23:25:00', '8b80f0883fd7b1dac9506b958970db012b687cab8d015d57f89c89d7c3040a12', NULL, '{}', NULL),
	(8, 'source bench', 'lifetimes', 'source', '77104f949567695ddea529e86f74857e144fd95c81fc5b8aa6b66486c104f783', NULL, 4, 0, '2026-12-24 23:24:33', '', NULL, NULL, '{"totals": {"usable rows": 4, "failures": 3}, "by_class": {"valve": {"usable rows": 4, "failures": 3}}, "bad_share": 0.0, "good": 4, "bad": 0, "newest": [], "rules": "caa5cc58fb2d2d7c2b7ea64a7116e38d01e88501e61d59085aec473500300b50"}');
INSERT INTO public.lifetimes VALUES
	(1, 2, 'lamp', NULL, 'failed', NULL, 269, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 3, 'lamp', NULL, 'failed', NULL, 525, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 4, 'lamp', NULL, 'failed', NULL, 381, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 5, 'lamp', NULL, 'failed', NULL, 538, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 6, 'lamp', NULL, 'failed', NULL, 234, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 7, 'lamp', NULL, 'failed', NULL, 332, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 8, 'lamp', NULL, 'failed', NULL, 472, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 9, 'lamp', NULL, 'failed', NULL, 493, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 10, 'lamp', NULL, 'failed', NULL, 893, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 11, 'lamp', NULL, 'failed', NULL, 219, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 12, 'lamp', NULL, 'failed', NULL, 389, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 13, 'lamp', NULL, 'failed', NULL, 392, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 14, 'lamp', NULL, 'failed', NULL, 520, NULL, 430, 2, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 15, 'lamp', NULL, 'removed', NULL, 610, 200, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 16, 'lamp', '007', 'in_service', NULL, 122, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 17, 'lamp', '008', 'in_service', NULL, 60, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(1, 19, 'gearbox', 'G-1', 'in_service', NULL, 1500, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(5, 2, 'impeller', NULL, 'failed', NULL, 421.8, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 3, 'impeller', NULL, 'failed', NULL, 852.1, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 4, 'impeller', NULL, 'failed', NULL, 517.7, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 5, 'impeller', NULL, 'failed', NULL, 1270.6, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 6, 'impeller', NULL, 'failed', NULL, 1525.9, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 7, 'impeller', NULL, 'failed', NULL, 1446.6, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 8, 'impeller', NULL, 'failed', NULL, 560.9, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 9, 'impeller', NULL, 'failed', NULL, 672.8, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 10, 'impeller', NULL, 'failed', NULL, 2283, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 11, 'impeller', NULL, 'failed', NULL, 847.9, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 12, 'impeller', NULL, 'failed', NULL, 655.2, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 13, 'impeller', NULL, 'failed', NULL, 2415.3, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 14, 'impeller', 'water-1', 'in_service', NULL, 100.5, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 15, 'impeller', 'water-2', 'in_service', NULL, 200.5, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 16, 'impeller', 'water-3', 'in_service', NULL, 300.5, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "water"}'),
	(5, 17, 'impeller', NULL, 'failed', NULL, 558.8, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 18, 'impeller', NULL, 'failed', NULL, 597.6, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 19, 'impeller', NULL, 'failed', NULL, 101.8, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 20, 'impeller', NULL, 'failed', NULL, 230.9, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 21, 'impeller', NULL, 'failed', NULL, 747.8, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 22, 'impeller', NULL, 'failed', NULL, 616.7, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 23, 'impeller', NULL, 'failed', NULL, 188.6, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 24, 'impeller', NULL, 'failed', NULL, 683.4, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 25, 'impeller', NULL, 'failed', NULL, 587.4, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 26, 'impeller', NULL, 'failed', NULL, 312.7, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 27, 'impeller', NULL, 'failed', NULL, 312.6, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 28, 'impeller', NULL, 'failed', NULL, 429.7, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 29, 'impeller', 'slurry-1', 'in_service', NULL, 100.5, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 30, 'impeller', 'slurry-2', 'in_service', NULL, 200.5, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(5, 31, 'impeller', 'slurry-3', 'in_service', NULL, 300.5, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '{"duty": "slurry"}'),
	(8, 1, 'valve', 'V-1', 'failed', NULL, 410, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8, 2, 'valve', 'V-2', 'failed', NULL, 530, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8, 3, 'valve', 'V-3', 'failed', NULL, 700, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
	(8, 4, 'valve', 'V-4', 'in_service', NULL, 300, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO public.mode_fits VALUES
	(2, 'pump-seal', 'leak', 'weibull', true, 1.1060808201644716, 972.7688917752996, 0.6082330266722396, 1.8008091916645006, 580.8002072378317, 2805.7363061205037, 127.18020732250498, 38.302210011460126, 248.68497600041158, 936.9462340851999, 11),
	(2, 'pump-seal', 'wear', 'gamma', true, 34.88995939690005, 14.325906646036183, 17.17662708611147, 62.48676973699713, 7.94842042022421, 29.60397400575772, 394.9137807891319, 343.77260063694337, 433.6782002831376, 499.830301203983, 17);
INSERT INTO public.plan_rows VALUES
	(1, NULL, NULL, 5.92075, 5, 6, 1.0667499999999999, 0, 3, 6.91275, 6, 9, 4523.744999249995, 872.24999925, 13072.24999925, 795.625, 3.994, 4520.306547545357),
	(1, NULL, '2024-01-01', 3.99625, 3, 4, 0.34049999999999997, 0, 1, 4.321, 4, 5, 1983.0574992499953, 723.24999925, 5923.24999925, 699.175, 3.994, 1982.8963029235226),
	(1, NULL, '2024-02-01', 1, 1, 1, 0.34675, 0, 1, 1.322, 1, 2, 1206.025, 25.750000000000004, 4925.75, 4, 0, 1205.4593852026248),
	(1, NULL, '2024-03-01', 0.9245, 0, 1, 0.3795, 0, 2, 1.26975, 1, 3, 1334.6625, 123.25, 7323.25, 92.45, 0, 1331.9508594192089),
	(1, 'belt', NULL, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(1, 'belt', '2024-01-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(1, 'belt', '2024-02-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(1, 'belt', '2024-03-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(1, 'compressor', NULL, 0, 0, 0, 0.4535, 0, 1, 0.37875000000000003, 0, 1, 1701.875, 0, 4000, 0, 0, NULL),
	(1, 'compressor', '2024-01-01', 0, 0, 0, 0.16175, 0, 1, 0.146, 0, 1, 623.375, 0, 4000, 0, 0, NULL),
	(1, 'compressor', '2024-02-01', 0, 0, 0, 0.14875, 0, 1, 0.124, 0, 1, 557.875, 0, 4000, 0, 0, NULL),
	(1, 'compressor', '2024-03-01', 0, 0, 0, 0.14300000000000002, 0, 1, 0.10875, 0, 1, 520.625, 0, 4000, 0, 0, NULL),
	(1, 'fan-bearing', NULL, 0, 0, 0, 0.0415, 0, 2, 0.0415, 0, 2, 284.0499992499955, 68.24999925, 5331, 0, 0, NULL),
	(1, 'fan-bearing', '2024-01-01', 0, 0, 0, 0.01375, 0, 1, 0.01375, 0, 1, 94.74999924999545, 23.24999925, 5224, 0, 0, NULL),
	(1, 'fan-bearing', '2024-02-01', 0, 0, 0, 0.012, 0, 1, 0.012, 0, 1, 84.15, 21.750000000000004, 5222, 0, 0, NULL),
	(1, 'fan-bearing', '2024-03-01', 0, 0, 0, 0.01575, 0, 1, 0.01575, 0, 1, 105.15, 23.25, 5224, 0, 0, NULL),
	(1, 'impeller', NULL, 2.9245, 2, 3, 0.19425, 0, 1, 3.11875, 3, 4, 467.275, 300, 1200, 292.45, 0, 463.8365482953611),
	(1, 'impeller', '2024-01-01', 2, 2, 2, 0.04975, 0, 2, 2.04975, 2, 4, 244.775, 200, 1110, 200, 0, 244.61380367352746),
	(1, 'impeller', '2024-02-01', 0, 0, 0, 0.065, 0, 1, 0.065, 0, 1, 58.5, 0, 900, 0, 0, 57.93438520262486),
	(1, 'impeller', '2024-03-01', 0.9245, 0, 1, 0.0795, 0, 1, 1.004, 0, 2, 164, 0, 1000, 92.45, 0, 161.28835941920883),
	(1, 'lamp', NULL, 1, 1, 1, 0.0455, 0, 1, 1.0454999999999999, 1, 2, 8.094999999999999, 4, 94, 4, 0, NULL),
	(1, 'lamp', '2024-01-01', 0, 0, 0, 0.00675, 0, 1, 0.00675, 0, 1, 0.6074999999999999, 0, 90, 0, 0, NULL),
	(1, 'lamp', '2024-02-01', 1, 1, 1, 0.015, 0, 1, 1.015, 1, 2, 5.35, 4, 94, 4, 0, NULL),
	(1, 'lamp', '2024-03-01', 0, 0, 0, 0.02375, 0, 1, 0.02375, 0, 1, 2.1375, 0, 90, 0, 0, NULL),
	(1, 'pump-seal', NULL, 0.9985, 0.9985, 1, 0.32975, 0, 1, 1.32825, 1, 2, 1960.65, 400, 9400, 399.4, 3.994, NULL),
	(1, 'pump-seal', '2024-01-01', 0.9985, 0.9985, 1, 0.10625, 0, 1, 1.10475, 1, 2, 917.75, 400, 3600, 399.4, 3.994, NULL),
	(1, 'pump-seal', '2024-02-01', 0, 0, 0, 0.106, 0, 1, 0.106, 0, 1, 500.15, 0, 3200, 0, 0, NULL),
	(1, 'pump-seal', '2024-03-01', 0, 0, 0, 0.1175, 0, 1, 0.1175, 0, 1, 542.75, 0, 3200, 0, 0, NULL),
	(1, 'valve', NULL, 0.99775, 0, 1, 0.00225, 0, 1, 1, 1, 1, 101.8, 100, 934, 99.775, 0, NULL),
	(1, 'valve', '2024-01-01', 0.99775, 0, 1, 0.00225, 0, 1, 1, 1, 1, 101.8, 100, 900, 99.775, 0, NULL),
	(1, 'valve', '2024-02-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL),
	(1, 'valve', '2024-03-01', 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL);
INSERT INTO public.plans VALUES
	(1, 3, 4, 3, '1 undecided, 3 with no known age', '2024-01-01', '2026-12-24 23:25:43', 1500, 12, 0, 0, 0, 0, true, NULL, '["Nothing counts against the crew hours for 5 jobs of impeller, lamp, valve. Set `planned_hours`."]');
INSERT INTO public.policy_results VALUES
	(1, 'belt', 'run_to_failure', 'Run to failure', false, NULL, 1.5707297780621923, 0.0017452553089579916, 0, 0, 1, NULL, NULL, NULL, NULL),
	(1, 'belt', 'age', 'Replace at 407 days', true, 407.2597084270348, 0.2690955983150674, 2.9147331631621785e-05, 0.002428629998466078, 0.8286811633207525, 0.011859223890905993, NULL, 'deadline', 100, NULL),
	(1, 'fan-bearing', 'run_to_failure', 'Run to failure', false, NULL, 7.550334122460849, 0.001451987331242471, 0, 0, 1, NULL, NULL, NULL, NULL),
	(1, 'fan-bearing', 'age', 'Replace at 422 days', false, 421.8254578647692, 1.6706037357220926, 5.306608507382993e-05, 0.002324433488896962, 0.7787377739016403, 0.022320123904460417, NULL, 'deadline', 600, NULL),
	(1, 'fan-bearing', 'condition', 'Monitor each unit and replace it at the end of its life', true, NULL, 1.5721403157573057, 9.203018714526998e-05, 0.001405972237669836, 0.7917787093579768, 0.06143527248070309, NULL, NULL, 600, NULL),
	(1, 'impeller', 'run_to_failure', 'Run to failure', false, NULL, 1.3188980989658583, 0.0015425238139452795, 0, 0, 1, NULL, NULL, NULL, NULL),
	(1, 'impeller', 'age', 'Replace at 265 days', true, 264.8426418092736, 0.7187561490894491, 0.0004261677750694578, 0.003489204973825532, 0.45503284169336333, 0.10884475180293687, NULL, 'deadline', 100, NULL),
	(1, 'lamp', 'run_to_failure', 'Run to failure', false, NULL, 0.198379017916587, 0.0022042113101843, 0, 0, 1, NULL, NULL, NULL, NULL),
	(1, 'lamp', 'age', 'Replace at 245 days', false, 245.27821949174086, 0.10773393485677271, 0.00035558165420579104, 0.0037865792989125752, 0.45692878214533794, 0.08584448026774442, NULL, 'deadline', 20, NULL),
	(1, 'lamp', 'block', 'Replace all units together every 156 days', true, 156.30911309343313, 0.031820071325690646, 6.921947502449649e-05, 0.006397579643371491, 0.8395996126008138, 0.010703823291431628, NULL, 'deadline', 4, 34.309113093433126),
	(1, 'valve', 'run_to_failure', 'Run to failure', false, NULL, 1.6356496110006795, 0.0018173884566674218, 0, 0, 1, NULL, NULL, NULL, NULL),
	(1, 'valve', 'age', 'Replace at 306 days', true, 305.8657364016442, 0.4044406249294839, 9.496885764171178e-05, 0.0031896865305194332, 0.752733946066817, 0.0289128832156966, NULL, 'deadline', 100, NULL),
	(2, 'pump-seal', 'run_to_failure', 'Run to failure', false, NULL, 8.00449149200309, 0.002501403591250966, 0, 0, 1, NULL, NULL, NULL, NULL),
	(2, 'pump-seal', 'age', 'Replace at 324 days', true, 324.3613814864463, 4.033176966550978, 0.0009349762415533806, 0.0026031324839503995, 0.4961357669527996, 0.2642587648066842, NULL, 'deadline', 400, NULL),
	(3, 'compressor', 'run_to_failure', 'Run to failure', false, NULL, 0.6452350212827087, 0.00016130875532067716, 0, 0, 1, NULL, NULL, NULL, NULL),
	(3, 'compressor', 'age', 'Replace at 5,312 hours', false, 5311.904618621472, 0.5924154216725905, 0.00012053672302997591, 0.00012252058839187433, 0.08186102407323514, 0.49591893502340445, NULL, 'deadline', 900, NULL),
	(3, 'compressor', 'block', 'Replace all units together every 5,438 hours', false, 5438.224913828282, 0.607644920251202, 0.000115134523845402, 0.0001838835310869925, 0.0582579987006574, 0.3850420466129812, NULL, 'deadline', 800, -604.1267918694084),
	(3, 'compressor', 'minimal_repair', 'Repair each failure and replace at 5,632 hours', false, 5632.0354784043675, 0.49141871004318055, 0.00013264743213187592, 0.00017755569968165642, 0.2383880387238525, 0.42761474185119525, NULL, 'deadline', 900, NULL),
	(3, 'compressor', 'repair_then_replace', 'Repair failures until 5,319 hours, then replace at the next one', false, 5318.858654566779, 0.6046163339822234, 0.0001783794016852728, 0, 0.06295177099925009, 1, NULL, NULL, NULL, NULL),
	(3, 'compressor', 'next_opportunity', 'Repair each failure and replace at the first opportunity after 2,031 hours', true, 2030.9176094057555, 0.44904613542284444, 0.0001398642750058611, 0.0001987708958163834, 0.30405802442317276, 0.41302347498712205, NULL, 'earliest', 500, NULL),
	(3, 'compressor', 'block_first', 'Replace all units together at every opportunity, with no fixed limit', false, NULL, 0.5986355571374771, 0.00010799222261770258, 0.0003333333333333334, 0.07222091580304069, 0.24469968068127032, NULL, NULL, 800, NULL),
	(3, 'compressor', 'minimal_repair_first', 'Repair each failure and replace at the first opportunity, or after 9,034 hours at most', false, 9033.612587175074, 0.4837324014682388, 0.00012061249082554037, 0.0003505938974863569, 0.25030045562841163, 0.2559653133261544, NULL, 'deadline', 900, NULL),
	(3, 'compressor', 'block_last', 'Replace all units together after 3,774 hours if an opportunity has passed by then, or else at the first', false, 3773.9019889915453, 0.5977824772879238, 0.00011082485404211713, 0.00021614165070967456, 0.07354303847371868, 0.3389486459056319, NULL, 'earliest', 800, -723.0070007863181),
	(3, 'compressor', 'minimal_repair_last', 'Repair each failure and replace after 4,766 hours if an opportunity has passed by then, or else at the first', false, 4765.579653825132, 0.4876289277335748, 0.0001341910181323848, 0.0001859337899076903, 0.24426153006359996, 0.41918343959018, NULL, 'earliest', 900, NULL),
	(3, 'compressor', 'used_age', 'Buy new units and replace at 5,024 hours', false, 5023.633944960119, 0.5860007615213185, 0.00011797453003544902, 0.00013423840162296767, 0.0918026111534277, 0.4677576572291989, 0, 'deadline', 900, NULL),
	(3, 'compressor', 'used_minimal_repair', 'Buy new units and repair each failure and replace at 5,419 hours', false, 5418.935242982042, 0.48236914999722946, 0.00013020470686241957, 0.00018453809746021244, 0.2524132539515703, 0.4136860480182772, 0, 'deadline', 900, NULL),
	(3, 'compressor', 'used_repair_then_replace', 'Buy new units and repair failures until 5,319 hours, then replace at the next one', false, 5318.858654566779, 0.6046163339822234, 0.0001783794016852728, 0, 0.06295177099925009, 1, 0, NULL, NULL, NULL);
INSERT INTO public.readings VALUES
	(4, 2, 'fan-bearing', 'F-1', 2.26, NULL, '2019-02-04 00:00:00', NULL, NULL, 'vibration'),
	(4, 3, 'fan-bearing', 'F-1', 41.2, NULL, '2019-02-04 00:00:00', NULL, NULL, 'temperature'),
	(4, 4, 'fan-bearing', 'F-1', 2.8, NULL, '2019-05-05 00:00:00', NULL, NULL, 'vibration'),
	(4, 5, 'fan-bearing', 'F-1', 44.7, NULL, '2019-05-05 00:00:00', NULL, NULL, 'temperature'),
	(4, 6, 'fan-bearing', 'F-1', 3.54, NULL, '2019-08-03 00:00:00', NULL, NULL, 'vibration'),
	(4, 7, 'fan-bearing', 'F-1', 47.2, NULL, '2019-08-03 00:00:00', NULL, NULL, 'temperature'),
	(4, 8, 'fan-bearing', 'F-1', 4.2, NULL, '2019-11-01 00:00:00', NULL, NULL, 'vibration'),
	(4, 9, 'fan-bearing', 'F-1', 50.8, NULL, '2019-11-01 00:00:00', NULL, NULL, 'temperature'),
	(4, 10, 'fan-bearing', 'F-1', 4.84, NULL, '2020-01-30 00:00:00', NULL, NULL, 'vibration'),
	(4, 11, 'fan-bearing', 'F-1', 53.8, NULL, '2020-01-30 00:00:00', NULL, NULL, 'temperature'),
	(4, 12, 'fan-bearing', 'F-1', 5.5, NULL, '2020-04-29 00:00:00', NULL, NULL, 'vibration'),
	(4, 13, 'fan-bearing', 'F-1', 56.7, NULL, '2020-04-29 00:00:00', NULL, NULL, 'temperature'),
	(4, 14, 'fan-bearing', 'F-1', 6.12, NULL, '2020-07-28 00:00:00', NULL, NULL, 'vibration'),
	(4, 15, 'fan-bearing', 'F-1', 60, NULL, '2020-07-28 00:00:00', NULL, NULL, 'temperature'),
	(4, 16, 'fan-bearing', 'F-1', 6.8, NULL, '2020-10-26 00:00:00', NULL, NULL, 'vibration'),
	(4, 17, 'fan-bearing', 'F-1', 63.4, NULL, '2020-10-26 00:00:00', NULL, NULL, 'temperature'),
	(4, 18, 'fan-bearing', 'F-1', 2.2, NULL, '2021-01-09 00:00:00', NULL, NULL, 'vibration'),
	(4, 19, 'fan-bearing', 'F-1', 41, NULL, '2021-01-09 00:00:00', NULL, NULL, 'temperature'),
	(4, 20, 'fan-bearing', 'F-1', 2.94, NULL, '2021-04-09 00:00:00', NULL, NULL, 'vibration'),
	(4, 21, 'fan-bearing', 'F-1', 44.5, NULL, '2021-04-09 00:00:00', NULL, NULL, 'temperature'),
	(4, 22, 'fan-bearing', 'F-1', 3.71, NULL, '2021-07-08 00:00:00', NULL, NULL, 'vibration'),
	(4, 23, 'fan-bearing', 'F-1', 48.6, NULL, '2021-07-08 00:00:00', NULL, NULL, 'temperature'),
	(4, 24, 'fan-bearing', 'F-1', 4.21, NULL, '2021-10-06 00:00:00', NULL, NULL, 'vibration'),
	(4, 25, 'fan-bearing', 'F-1', 50.6, NULL, '2021-10-06 00:00:00', NULL, NULL, 'temperature'),
	(4, 26, 'fan-bearing', 'F-1', 5.05, NULL, '2022-01-04 00:00:00', NULL, NULL, 'vibration'),
	(4, 27, 'fan-bearing', 'F-1', 54.8, NULL, '2022-01-04 00:00:00', NULL, NULL, 'temperature'),
	(4, 28, 'fan-bearing', 'F-1', 5.77, NULL, '2022-04-04 00:00:00', NULL, NULL, 'vibration'),
	(4, 29, 'fan-bearing', 'F-1', 58.5, NULL, '2022-04-04 00:00:00', NULL, NULL, 'temperature'),
	(4, 30, 'fan-bearing', 'F-1', 6.57, NULL, '2022-07-03 00:00:00', NULL, NULL, 'vibration'),
	(4, 31, 'fan-bearing', 'F-1', 61.3, NULL, '2022-07-03 00:00:00', NULL, NULL, 'temperature'),
	(4, 32, 'fan-bearing', 'F-1', 2.28, NULL, '2022-10-22 00:00:00', NULL, NULL, 'vibration'),
	(4, 33, 'fan-bearing', 'F-1', 41.2, NULL, '2022-10-22 00:00:00', NULL, NULL, 'temperature'),
	(4, 34, 'fan-bearing', 'F-1', 2.76, NULL, '2023-01-20 00:00:00', NULL, NULL, 'vibration'),
	(4, 35, 'fan-bearing', 'F-1', 43.3, NULL, '2023-01-20 00:00:00', NULL, NULL, 'temperature'),
	(4, 36, 'fan-bearing', 'F-1', 3.2, NULL, '2023-04-20 00:00:00', NULL, NULL, 'vibration'),
	(4, 37, 'fan-bearing', 'F-1', 46.3, NULL, '2023-04-20 00:00:00', NULL, NULL, 'temperature'),
	(4, 38, 'fan-bearing', 'F-1', 3.83, NULL, '2023-07-19 00:00:00', NULL, NULL, 'vibration'),
	(4, 39, 'fan-bearing', 'F-1', 48.3, NULL, '2023-07-19 00:00:00', NULL, NULL, 'temperature'),
	(4, 40, 'fan-bearing', 'F-1', 4.34, NULL, '2023-10-17 00:00:00', NULL, NULL, 'vibration'),
	(4, 41, 'fan-bearing', 'F-1', 51.6, NULL, '2023-10-17 00:00:00', NULL, NULL, 'temperature'),
	(4, 42, 'fan-bearing', 'F-2', 2.17, NULL, '2019-07-04 00:00:00', NULL, NULL, 'vibration'),
	(4, 43, 'fan-bearing', 'F-2', 40.9, NULL, '2019-07-04 00:00:00', NULL, NULL, 'temperature'),
	(4, 44, 'fan-bearing', 'F-2', 2.71, NULL, '2019-10-02 00:00:00', NULL, NULL, 'vibration'),
	(4, 45, 'fan-bearing', 'F-2', 43.2, NULL, '2019-10-02 00:00:00', NULL, NULL, 'temperature'),
	(4, 46, 'fan-bearing', 'F-2', 3.26, NULL, '2019-12-31 00:00:00', NULL, NULL, 'vibration'),
	(4, 47, 'fan-bearing', 'F-2', 46.5, NULL, '2019-12-31 00:00:00', NULL, NULL, 'temperature'),
	(4, 48, 'fan-bearing', 'F-2', 3.78, NULL, '2020-03-30 00:00:00', NULL, NULL, 'vibration'),
	(4, 49, 'fan-bearing', 'F-2', 48.2, NULL, '2020-03-30 00:00:00', NULL, NULL, 'temperature'),
	(4, 50, 'fan-bearing', 'F-2', 4.33, NULL, '2020-06-28 00:00:00', NULL, NULL, 'vibration'),
	(4, 51, 'fan-bearing', 'F-2', 51, NULL, '2020-06-28 00:00:00', NULL, NULL, 'temperature'),
	(4, 52, 'fan-bearing', 'F-2', 4.86, NULL, '2020-09-26 00:00:00', NULL, NULL, 'vibration'),
	(4, 53, 'fan-bearing', 'F-2', 53.3, NULL, '2020-09-26 00:00:00', NULL, NULL, 'temperature'),
	(4, 54, 'fan-bearing', 'F-2', 5.39, NULL, '2020-12-25 00:00:00', NULL, NULL, 'vibration'),
	(4, 55, 'fan-bearing', 'F-2', 56.4, NULL, '2020-12-25 00:00:00', NULL, NULL, 'temperature'),
	(4, 56, 'fan-bearing', 'F-2', 5.81, NULL, '2021-03-25 00:00:00', NULL, NULL, 'vibration'),
	(4, 57, 'fan-bearing', 'F-2', 58.8, NULL, '2021-03-25 00:00:00', NULL, NULL, 'temperature'),
	(4, 58, 'fan-bearing', 'F-2', 6.4, NULL, '2021-06-23 00:00:00', NULL, NULL, 'vibration'),
	(4, 59, 'fan-bearing', 'F-2', 61.7, NULL, '2021-06-23 00:00:00', NULL, NULL, 'temperature'),
	(4, 60, 'fan-bearing', 'F-2', 6.88, NULL, '2021-09-21 00:00:00', NULL, NULL, 'vibration'),
	(4, 61, 'fan-bearing', 'F-2', 63.6, NULL, '2021-09-21 00:00:00', NULL, NULL, 'temperature'),
	(4, 62, 'fan-bearing', 'F-2', 2.24, NULL, '2021-11-19 00:00:00', NULL, NULL, 'vibration'),
	(4, 63, 'fan-bearing', 'F-2', 41.4, NULL, '2021-11-19 00:00:00', NULL, NULL, 'temperature'),
	(4, 64, 'fan-bearing', 'F-2', 3.08, NULL, '2022-02-17 00:00:00', NULL, NULL, 'vibration'),
	(4, 65, 'fan-bearing', 'F-2', 44.3, NULL, '2022-02-17 00:00:00', NULL, NULL, 'temperature'),
	(4, 66, 'fan-bearing', 'F-2', 3.83, NULL, '2022-05-18 00:00:00', NULL, NULL, 'vibration'),
	(4, 67, 'fan-bearing', 'F-2', 49.5, NULL, '2022-05-18 00:00:00', NULL, NULL, 'temperature'),
	(4, 68, 'fan-bearing', 'F-2', 4.58, NULL, '2022-08-16 00:00:00', NULL, NULL, 'vibration'),
	(4, 69, 'fan-bearing', 'F-2', 52.3, NULL, '2022-08-16 00:00:00', NULL, NULL, 'temperature'),
	(4, 70, 'fan-bearing', 'F-2', 5.41, NULL, '2022-11-14 00:00:00', NULL, NULL, 'vibration'),
	(4, 71, 'fan-bearing', 'F-2', 56.7, NULL, '2022-11-14 00:00:00', NULL, NULL, 'temperature'),
	(4, 72, 'fan-bearing', 'F-2', 6.19, NULL, '2023-02-12 00:00:00', NULL, NULL, 'vibration'),
	(4, 73, 'fan-bearing', 'F-2', 60.2, NULL, '2023-02-12 00:00:00', NULL, NULL, 'temperature'),
	(4, 74, 'fan-bearing', 'F-2', 6.85, NULL, '2023-05-13 00:00:00', NULL, NULL, 'vibration'),
	(4, 75, 'fan-bearing', 'F-2', 64.1, NULL, '2023-05-13 00:00:00', NULL, NULL, 'temperature'),
	(4, 76, 'fan-bearing', 'F-2', 2.23, NULL, '2023-07-02 00:00:00', NULL, NULL, 'vibration'),
	(4, 77, 'fan-bearing', 'F-2', 41.1, NULL, '2023-07-02 00:00:00', NULL, NULL, 'temperature'),
	(4, 78, 'fan-bearing', 'F-2', 2.7, NULL, '2023-09-30 00:00:00', NULL, NULL, 'vibration'),
	(4, 79, 'fan-bearing', 'F-2', 43.2, NULL, '2023-09-30 00:00:00', NULL, NULL, 'temperature'),
	(4, 80, 'fan-bearing', 'F-2', 3.42, NULL, '2023-12-29 00:00:00', NULL, NULL, 'vibration'),
	(4, 81, 'fan-bearing', 'F-2', 47.1, NULL, '2023-12-29 00:00:00', NULL, NULL, 'temperature'),
	(4, 82, 'fan-bearing', 'F-3', 2.29, NULL, '2019-12-01 00:00:00', NULL, NULL, 'vibration'),
	(4, 83, 'fan-bearing', 'F-3', 41.6, NULL, '2019-12-01 00:00:00', NULL, NULL, 'temperature'),
	(4, 84, 'fan-bearing', 'F-3', 3.17, NULL, '2020-02-29 00:00:00', NULL, NULL, 'vibration'),
	(4, 85, 'fan-bearing', 'F-3', 46.1, NULL, '2020-02-29 00:00:00', NULL, NULL, 'temperature'),
	(4, 86, 'fan-bearing', 'F-3', 4.03, NULL, '2020-05-29 00:00:00', NULL, NULL, 'vibration'),
	(4, 87, 'fan-bearing', 'F-3', 49.8, NULL, '2020-05-29 00:00:00', NULL, NULL, 'temperature'),
	(4, 88, 'fan-bearing', 'F-3', 4.86, NULL, '2020-08-27 00:00:00', NULL, NULL, 'vibration'),
	(4, 89, 'fan-bearing', 'F-3', 54.6, NULL, '2020-08-27 00:00:00', NULL, NULL, 'temperature'),
	(4, 90, 'fan-bearing', 'F-3', 5.63, NULL, '2020-11-25 00:00:00', NULL, NULL, 'vibration'),
	(4, 91, 'fan-bearing', 'F-3', 58.3, NULL, '2020-11-25 00:00:00', NULL, NULL, 'temperature'),
	(4, 92, 'fan-bearing', 'F-3', 6.6, NULL, '2021-02-23 00:00:00', NULL, NULL, 'vibration'),
	(4, 93, 'fan-bearing', 'F-3', 61.8, NULL, '2021-02-23 00:00:00', NULL, NULL, 'temperature'),
	(4, 94, 'fan-bearing', 'F-3', 2.16, NULL, '2021-05-16 00:00:00', NULL, NULL, 'vibration'),
	(4, 95, 'fan-bearing', 'F-3', 41.4, NULL, '2021-05-16 00:00:00', NULL, NULL, 'temperature'),
	(4, 96, 'fan-bearing', 'F-3', 2.78, NULL, '2021-08-14 00:00:00', NULL, NULL, 'vibration'),
	(4, 97, 'fan-bearing', 'F-3', 44.2, NULL, '2021-08-14 00:00:00', NULL, NULL, 'temperature'),
	(4, 98, 'fan-bearing', 'F-3', 3.44, NULL, '2021-11-12 00:00:00', NULL, NULL, 'vibration'),
	(4, 99, 'fan-bearing', 'F-3', 47, NULL, '2021-11-12 00:00:00', NULL, NULL, 'temperature'),
	(4, 100, 'fan-bearing', 'F-3', 3.93, NULL, '2022-02-10 00:00:00', NULL, NULL, 'vibration'),
	(4, 101, 'fan-bearing', 'F-3', 48.9, NULL, '2022-02-10 00:00:00', NULL, NULL, 'temperature'),
	(4, 102, 'fan-bearing', 'F-3', 4.65, NULL, '2022-05-11 00:00:00', NULL, NULL, 'vibration'),
	(4, 103, 'fan-bearing', 'F-3', 52.5, NULL, '2022-05-11 00:00:00', NULL, NULL, 'temperature'),
	(4, 104, 'fan-bearing', 'F-3', 5.12, NULL, '2022-08-09 00:00:00', NULL, NULL, 'vibration'),
	(4, 105, 'fan-bearing', 'F-3', 55.5, NULL, '2022-08-09 00:00:00', NULL, NULL, 'temperature'),
	(4, 106, 'fan-bearing', 'F-3', 5.74, NULL, '2022-11-07 00:00:00', NULL, NULL, 'vibration'),
	(4, 107, 'fan-bearing', 'F-3', 58.8, NULL, '2022-11-07 00:00:00', NULL, NULL, 'temperature'),
	(4, 108, 'fan-bearing', 'F-3', 6.34, NULL, '2023-02-05 00:00:00', NULL, NULL, 'vibration'),
	(4, 109, 'fan-bearing', 'F-3', 61.3, NULL, '2023-02-05 00:00:00', NULL, NULL, 'temperature'),
	(4, 110, 'fan-bearing', 'F-3', 6.89, NULL, '2023-05-06 00:00:00', NULL, NULL, 'vibration'),
	(4, 111, 'fan-bearing', 'F-3', 64.4, NULL, '2023-05-06 00:00:00', NULL, NULL, 'temperature'),
	(4, 112, 'fan-bearing', 'F-3', 2.26, NULL, '2023-07-01 00:00:00', NULL, NULL, 'vibration'),
	(4, 113, 'fan-bearing', 'F-3', 41.9, NULL, '2023-07-01 00:00:00', NULL, NULL, 'temperature'),
	(4, 114, 'fan-bearing', 'F-3', 2.83, NULL, '2023-09-29 00:00:00', NULL, NULL, 'vibration'),
	(4, 115, 'fan-bearing', 'F-3', 43.2, NULL, '2023-09-29 00:00:00', NULL, NULL, 'temperature'),
	(4, 116, 'fan-bearing', 'F-3', 3.61, NULL, '2023-12-28 00:00:00', NULL, NULL, 'vibration'),
	(4, 117, 'fan-bearing', 'F-3', 49, NULL, '2023-12-28 00:00:00', NULL, NULL, 'temperature');
INSERT INTO public.recommendations VALUES
	(1, 'belt', 'B-1', 'age', 'plan', 'Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day for a unit against 1.57 EUR); this one is at 41.1 days, and its chance of failing before then is 1.2%.', NULL, 407.2597084270348, 41.09375, 0.2690955983150674, 0.8286811633207525, 0.011859223890862981, 2.3523403817070743e-11, 531.888320226214, 3.939819658115484, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2025-01-01', '2023-11-20', false, 308.8075279470013, 0, NULL, 100, 'WA92453A6848', 1, false, NULL, NULL, true),
	(1, 'fan-bearing', 'F-1', 'condition', 'monitor', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 466 days and has a wear index of 0.46, which points to failure at 853, and 9 times in 10 after 836, so act by 794 days.', NULL, 793.8556661441557, 466, 1.5721403157573057, 0.7917787093579768, 0.03215501797563658, 0.0029859637381018933, 386.99791988793606, 35.553008989520286, 1, 852.9979198879361, 835.5487888477307, NULL, NULL, NULL, NULL, '2024-11-23', '2022-09-22', false, 2180.3374983999834, 0, NULL, 600, 'W690CF247DF9', 1, false, NULL, NULL, true),
	(1, 'fan-bearing', 'F-2', 'condition', 'monitor', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 213 days and has a wear index of 0.26, which points to failure at 782, and 9 times in 10 after 750, so act by 688 days.', NULL, 687.509483223806, 213, 1.5721403157573057, 0.7917787093579768, 0.046217336360923844, 0.0029859637381018933, 569.3379322149451, 0, 1, 782.3379322149451, 750.0356305656526, NULL, NULL, NULL, NULL, '2025-04-19', '2023-06-02', false, 2180.3374983999834, 0, NULL, 600, 'W5157149AA19', 1, false, NULL, NULL, true),
	(1, 'fan-bearing', 'F-3', 'condition', 'monitor', 'Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 214 days and has a wear index of 0.31, which points to failure at 675, and 9 times in 10 after 650, so act by 600 days.', NULL, 599.7477643916093, 214, 1.5721403157573057, 0.7917787093579768, 0.03772931129284629, 0.0029859637381018933, 460.5899021177105, 0, 1, 674.5899021177105, 650.487353271454, NULL, NULL, NULL, NULL, '2025-01-20', '2023-06-01', false, 2180.3374983999834, 0, NULL, 600, 'WFDF5441F4D7', 1, false, NULL, NULL, true),
	(1, 'gearbox', 'G-1', 'undecided', 'undecided', 'No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.', NULL, NULL, 1500, NULL, NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, '2019-11-23', false, NULL, NULL, NULL, NULL, 'WCC5023213A6', NULL, false, NULL, NULL, true),
	(1, 'impeller', 'water-1', 'age', 'plan', 'Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 100 days, and its chance of failing before then is 11%. Going by duty water, it lasts 1.8 times as long as a typical one.', NULL, 481.34028178700186, 100.5, 0.39229607458282184, 0.44097387030676316, 0.10669603015283687, 0.003106501397020158, 1073.8798111416004, 0.43254567450534864, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2025-01-15', '2023-09-22', false, 107.9283980561853, 0, NULL, 100, 'W139AFC8417B', 1.8043722055984655, false, NULL, NULL, true),
	(1, 'impeller', 'water-2', 'age', 'plan', 'Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 200 days, and its chance of failing before then is 9.4%. Going by duty water, it lasts 1.8 times as long as a typical one.', NULL, 481.34028178700186, 200.5, 0.39229607458282184, 0.44097387030676316, 0.0941009559220396, 0.0062558978013377885, 988.2300106360602, 0.43254567450534864, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-10-07', '2023-06-14', false, 107.9283980561853, 0, NULL, 100, 'W4811DDD9D30', 1.8043722055984655, false, NULL, NULL, true),
	(1, 'impeller', 'water-3', 'age', 'plan', 'Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 300 days, and its chance of failing before then is 7.1%. Going by duty water, it lasts 1.8 times as long as a typical one.', NULL, 481.34028178700186, 300.5, 0.39229607458282184, 0.44097387030676316, 0.071354135220178, 0.009590562394880259, 911.6999151305727, 0.43254567450534864, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-06-29', '2023-03-06', false, 107.9283980561853, 0, NULL, 100, 'WC5DB53BCC33', 1.8043722055984655, false, NULL, NULL, true),
	(1, 'impeller', 'slurry-1', 'age', 'plan', 'Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 100 days, and its chance of failing before then is 7.9%. Going by duty slurry, it lasts 69% as long as a typical one.', NULL, 182.67754931803833, 100.5, 1.0452505107471577, 0.4604045349100627, 0.07908921914577909, 0.02359658310344999, 360.3294528846129, 2.911592639077387, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-03-23', '2023-09-22', false, 309.68663166785944, 0, NULL, 100, 'WD9CCB2E6F76', 0.6916630842998502, false, NULL, NULL, true),
	(1, 'impeller', 'slurry-2', 'age', 'replace_now', 'Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 200 days, so it is due. Going by duty slurry, it lasts 69% as long as a typical one.', NULL, 182.67754931803833, 200.5, 1.0452505107471577, 0.46040453491006283, 0, 0.047023175905863114, 294.92895704723713, 6.3870664982793315, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2023-06-14', false, 309.6866316678595, 100, 17.82245068196167, 100, 'W13F46C86038', 0.6916630842998502, false, NULL, NULL, true),
	(1, 'impeller', 'slurry-3', 'age', 'replace_now', 'Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 300 days, so it is due. Going by duty slurry, it lasts 69% as long as a typical one.', NULL, 182.67754931803833, 300.5, 1.0452505107471577, 0.46040453491006283, 0, 0.07129357313568652, 245.82564352885382, 26.199603127630887, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2023-03-06', false, 309.6866316678595, 100, 117.82245068196167, 100, 'W40D05B7A5C6', 0.6916630842998502, false, NULL, NULL, true),
	(1, 'lamp', '007', 'block', 'plan', 'Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR); this one is at 122 days, and its chance of failing before then is 0.8%.', NULL, 156.30911309343313, 122, 0.031820071325690646, 0.8395996126008138, 0.007959458551422095, 0.006508430385075073, 332.6882163788893, 0.4049917408720485, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-02-04', '2023-09-01', false, 56.844920885541214, 0, NULL, 4, 'WE16DEC174DE', 1, false, NULL, NULL, true),
	(1, 'lamp', '008', 'block', 'plan', 'Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR); this one is at 60 days, and its chance of failing before then is under 0.1%.', NULL, 156.30911309343313, 60, 0.031820071325690646, 0.8395996126008138, 0.000617373174061393, 0.0004577191418218687, 393.69330986344204, 0, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-02-04', '2023-11-02', false, 56.844920885541214, 0, NULL, 4, 'W67DD5CDE540', 1, false, NULL, NULL, true),
	(1, 'valve', 'V-1', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.', NULL, 305.8657364016442, NULL, 0.4044406249294839, 0.752733946066817, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, 0, NULL, 100, 'W6C359DD4F75', 1, false, NULL, NULL, false),
	(1, 'valve', 'V-2', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.', NULL, 305.8657364016442, NULL, 0.4044406249294839, 0.752733946066817, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, 0, NULL, 100, 'W5B924AE4F12', 1, false, NULL, NULL, false),
	(1, 'valve', 'V-3', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.', NULL, 305.8657364016442, NULL, 0.4044406249294839, 0.752733946066817, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, false, 0, 0, NULL, 100, 'W5C8E504AAB2', 1, false, NULL, NULL, false),
	(1, 'valve', 'V-4', 'age', 'plan', 'Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); this one is at 300 days, and its chance of failing before then is 0.3%.', NULL, 305.8657364016442, 300, 0.4044406249294839, 0.752733946066817, 0.002842461825811222, 0.017139564829046494, 258.25041252351093, 2.8019631314032623, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-06', '2023-03-07', false, 286.0919981418813, 0, NULL, 100, 'WC2671D55D6A', 1, false, NULL, NULL, true),
	(2, 'pump-seal', 'P-1', 'age', 'plan', 'Replace at 286 days, which costs 9.33 EUR per day for a unit against 22.5 EUR for running to failure (59% less, if the fit is exact); this one is at 284 days, and its chance of failing before then is 0.2%.', 'Kühlhaus', 285.91366945396743, 284, 9.330874341608805, 0.5855271738792778, 0.0020659562891377496, 0.03451034012206766, 190.98463130983183, 25.465748326167102, 1, NULL, NULL, NULL, 9000, NULL, NULL, '2024-01-02', '2023-03-23', false, 404.57193283941575, 0, NULL, 400, 'WD2A0B05BF4A', 1, false, NULL, 4, true),
	(2, 'pump-seal', 'P-2', 'age', 'plan', 'Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 220 days, and its chance of failing before then is 11%.', 'Baker''s yard', 324.3613814864463, 220, 4.033176966550978, 0.4961357669527996, 0.10747320462322892, 0.029047327623283062, 241.0848523463307, 24.208793896573212, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-04-14', '2023-05-26', false, 61.00159786722946, 0, NULL, 400, 'WB4E59F21CA6', 1, false, NULL, 4, true),
	(2, 'pump-seal', 'P-3', 'age', 'plan', 'Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 11 days, and its chance of failing before then is 26%.', NULL, 324.3613814864463, 11, 4.033176966550978, 0.4961357669527996, 0.25906913270748716, 0.02282890278702363, 391.5547081145441, 24.208793896573212, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-11-09', '2023-12-21', false, 61.00159786722946, 0, NULL, 400, 'WEA9B5D64D1C', 1, false, NULL, 4, true),
	(2, 'pump-seal', 'P-4', 'age', 'plan', 'Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 65 days, and its chance of failing before then is 23%.', NULL, 324.3613814864463, 65, 4.033176966550978, 0.4961357669527996, 0.22642248089785466, 0.02581655481546789, 353.5926133247603, 24.208793896573212, 1, NULL, NULL, NULL, NULL, NULL, NULL, '2024-09-16', '2023-10-28', false, 61.00159786722946, 0, NULL, 400, 'WC52FC19A865', 1, false, NULL, 4, true),
	(3, 'compressor', 'C-1', 'next_opportunity', 'plan', 'Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR); this one is at 13,896 hours, so it is due.', 'Hall 2', 2030.9176094057555, 13896, 0.44904613542284444, 0.30405802442317276, 0, 0.13671151906689977, 3019.9769492406076, 151.97377223050543, 16, NULL, NULL, NULL, NULL, NULL, NULL, '2024-01-01', '2021-07-24', false, 963.0091742756199, 0, NULL, 500, 'W2F2BAC77D05', 1, false, NULL, NULL, true),
	(3, 'compressor', 'C-2', 'next_opportunity', 'plan', 'Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR); this one is at 24 hours, and its chance of failing before then is 15%.', NULL, 2030.9176094057555, 24, 0.44904613542284444, 0.30405802442317276, 0.15173386870173025, 0.01364030545715707, 6176.710662912884, 0, 12, NULL, NULL, NULL, NULL, NULL, NULL, '2024-06-16', '2023-12-30', false, 722.2568807067149, 0, NULL, 500, 'W7C3E0FB24DC', 1, false, NULL, NULL, true);
INSERT INTO public.rejected_rows VALUES
	(1, 18, 'lamp', '009', 'age is "unreadable". It must be a number.');
INSERT INTO public.runs VALUES
	(1, 'finished', '0.4.0', 'f491c6d63bdef3c46db1358c2e03b46c5a57dbabd3e6fa8a935640c3be300401', '{"database": "postgresql://localhost/wearout", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}', NULL, 8, 0, 0, true, '2026-12-24 23:24:33', '2026-12-24 23:24:46', '2024-01-01 00:00:00', 'cadc89b13bc4519e', '07b30ef58a7b8cfd88dbdca11d1ac520c78b295945ea31b0f64e2120bc8b43f2', 0, 0),
	(2, 'finished', '0.4.0', '46ba479af4f42866a7a827b1d012729acac8672d5104f9a1e6cd2fe54aa912a1', '{"database": "postgresql://localhost/wearout", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}', NULL, 1, 0, 0, false, '2026-12-24 23:25:08', '2026-12-24 23:25:22', '2024-01-01 00:00:00', 'cadc89b13bc4519e', '3a153b1c728d1ea42ac52009b76e8c0846ee1e3ae11194f5f71511693dae4723', 1, 0),
	(3, 'finished', '0.4.0', 'e008d860e600332646a5424e677ae2f79c539b2efc278d99e2762c82755b751e', '{"database": "postgresql://localhost/wearout", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}', NULL, 1, 7, 0, true, '2026-12-24 23:25:35', '2026-12-24 23:25:37', '2024-01-01 00:00:00', 'cadc89b13bc4519e', '3a153b1c728d1ea42ac52009b76e8c0846ee1e3ae11194f5f71511693dae4723', 1, 0);
INSERT INTO public.sensitivity VALUES
	(1, 'belt', 'lower bound', 'illustration', 3.763672612133446, 4.5, 348.0930635425046, 0.08452756714744947, 0.20264721619497972, true, NULL),
	(1, 'belt', '0.5 × estimate', 'illustration', 5.741346724824407, 4.5, 379.87403695773037, 0.020564694128989647, 0.15267392674568792, true, NULL),
	(1, 'belt', '1 × estimate', 'illustration', 11.482693449648814, 4.5, 437.6842531617128, 0.034120959511739324, 0.16378150271067193, true, NULL),
	(1, 'belt', '2 × estimate', 'illustration', 22.965386899297627, 4.5, 485.6051663848165, 0.30113155092278143, 0.33538536194513857, false, NULL),
	(1, 'belt', 'upper bound', 'illustration', 24.478317358061897, 4.5, 489.30535539876036, 0.3377679085027576, 0.3535866204578474, false, NULL),
	(1, 'belt', 'lower bound', 'illustration', 3.763672612133446, 9, 278.9990920089717, 0.3336265751920975, 0.35157930198433185, true, NULL),
	(1, 'belt', '0.5 × estimate', 'illustration', 5.741346724824407, 9, 328.7894488855396, 0.1395786304170239, 0.2411659435366449, true, NULL),
	(1, 'belt', '1 × estimate', 'illustration', 11.482693449648814, 9, 407.2597084270348, 0, 0.13524892522169518, true, NULL),
	(1, 'belt', '2 × estimate', 'illustration', 22.965386899297627, 9, 468.43274165065566, 0.1653873073503811, 0.25797108881818986, false, NULL),
	(1, 'belt', 'upper bound', 'illustration', 24.478317358061897, 9, 473.05392955300783, 0.19675417435614584, 0.27741962943764853, false, NULL),
	(1, 'belt', 'lower bound', 'illustration', 3.763672612133446, 18, 228.21004239620493, 0.6285938550893009, 0.46901980989552006, true, NULL),
	(1, 'belt', '0.5 × estimate', 'illustration', 5.741346724824407, 18, 288.2849560324593, 0.29140630195117057, 0.3303803199103469, true, NULL),
	(1, 'belt', '1 × estimate', 'illustration', 11.482693449648814, 18, 381.37568731557275, 0.01849457820869138, 0.1509517151291936, true, NULL),
	(1, 'belt', '2 × estimate', 'illustration', 22.965386899297627, 18, 453.3061454151726, 0.08558965819345721, 0.20342730952563837, false, NULL),
	(1, 'belt', 'upper bound', 'illustration', 24.478317358061897, 18, 458.7079313259221, 0.11033670320549938, 0.2211812216224126, false, NULL),
	(1, 'fan-bearing', 'lower bound', 'measured', 3.387788215866695, 4.333333333333333, 417.4166189665967, 0.00030827116102449814, 0.059228836864928414, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '0.5 × estimate', 'measured', 3.3933555348774695, 4.333333333333333, 417.5048863569952, 0.0002960822587603218, 0.0592173732913287, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '1 × estimate', 'measured', 6.786711069754939, 4.333333333333333, 477.03680687152166, 0.05237398557271322, 0.10577305344387233, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', 'upper bound', 'measured', 11.576007600999299, 4.333333333333333, 529.0775364518505, 0.21362834181287882, 0.22458866249937537, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '2 × estimate', 'measured', 13.573422139509878, 4.333333333333333, 543.4213354648118, 0.2805132345177719, 0.2650906289866004, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', 'lower bound', 'measured', 3.387788215866695, 8.666666666666666, 325.6580329257422, 0.1363203029142146, 0.17183458454421885, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '0.5 × estimate', 'measured', 3.3933555348774695, 8.666666666666666, 325.8623830152702, 0.1357502175062828, 0.17141889013234213, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '1 × estimate', 'measured', 6.786711069754939, 8.666666666666666, 421.8254578647692, 0, 0.05893882424621033, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', 'upper bound', 'measured', 11.576007600999299, 8.666666666666666, 492.31997137622017, 0.0873309670012885, 0.13452186655815668, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '2 × estimate', 'measured', 13.573422139509878, 8.666666666666666, 511.0603959352541, 0.14392721839434186, 0.1773417393855724, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', 'lower bound', 'measured', 3.387788215866695, 17.333333333333332, 260.24502592620075, 0.3892066471471134, 0.3225909351309535, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '0.5 × estimate', 'measured', 3.3933555348774695, 17.333333333333332, 260.50505653422033, 0.3878821492364566, 0.3219444631725291, true, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '1 × estimate', 'measured', 6.786711069754939, 17.333333333333332, 377.2984645000973, 0.030158131623668982, 0.08648862066394658, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', 'upper bound', 'measured', 11.576007600999299, 17.333333333333332, 461.1718569359848, 0.026000098643367053, 0.0827864665918534, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'fan-bearing', '2 × estimate', 'measured', 13.573422139509878, 17.333333333333332, 483.35568084052335, 0.06565405142750813, 0.1169168132067051, false, 'This table is about age replacement, not the recommended policy (condition monitoring).'),
	(1, 'impeller', '0.5 × estimate', 'illustration', 1.0626922942226837, 4.5, 29145.235177935458, 0.8349729607693757, 0.8499498668476015, true, NULL),
	(1, 'impeller', 'lower bound', 'illustration', 1.5345461113337706, 4.5, 525.9026426076572, 0.23201885023128677, 0.7765148341335795, true, NULL),
	(1, 'impeller', '1 × estimate', 'illustration', 2.1253845884453675, 4.5, 396.8086536158053, 0.08300052149702752, 0.7457638000821115, true, NULL),
	(1, 'impeller', 'upper bound', 'illustration', 2.825686931267078, 4.5, 384.2997689651437, 0.0705333943046651, 0.7428030376639172, true, NULL),
	(1, 'impeller', '2 × estimate', 'illustration', 4.250769176890735, 4.5, 406.31940387210915, 0.0928422211153368, 0.7480533495370536, true, NULL),
	(1, 'impeller', '0.5 × estimate', 'illustration', 1.0626922942226837, 9, 2726.5327150472513, 0.834972890008258, 0.8499498610612952, true, NULL),
	(1, 'impeller', 'lower bound', 'illustration', 1.5345461113337706, 9, 291.54931232291864, 0.004775445120351218, 0.7259706749088439, true, NULL),
	(1, 'impeller', '1 × estimate', 'illustration', 2.1253845884453675, 9, 264.8426418058386, 0, 0.7246620629055043, true, NULL),
	(1, 'impeller', 'upper bound', 'illustration', 2.825686931267078, 9, 284.878293527426, 0.0027550528144586472, 0.7254185493040424, true, NULL),
	(1, 'impeller', '2 × estimate', 'illustration', 4.250769176890735, 9, 333.6575424918309, 0.027394967293575156, 0.7320038097716136, true, NULL),
	(1, 'impeller', '0.5 × estimate', 'illustration', 1.0626922942226837, 18, 836.9445444952491, 0.5736086199616555, 0.8250276888409489, true, NULL),
	(1, 'impeller', 'lower bound', 'illustration', 1.5345461113337706, 18, 174.63697998449868, 0.09286341012079058, 0.7480582344100407, true, NULL),
	(1, 'impeller', '1 × estimate', 'illustration', 2.1253845884453675, 18, 184.43922607773288, 0.06977811422242253, 0.7426214525854014, true, NULL),
	(1, 'impeller', 'upper bound', 'illustration', 2.825686931267078, 18, 217.40855624790697, 0.02050744395251125, 0.7301950723376511, true, NULL),
	(1, 'impeller', '2 × estimate', 'illustration', 4.250769176890735, 18, 279.009773651454, 0.0014083851178356976, 0.7250492993803954, true, NULL),
	(1, 'lamp', '0.5 × estimate', 'illustration', 1.3630441951556431, 2.25, 1354.5070467122835, 0.6326618722484887, 0.7037035902042736, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', 'lower bound', 'illustration', 1.7648432516850896, 2.25, 584.7780449248396, 0.4198464794263297, 0.6592928473837188, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '1 × estimate', 'illustration', 2.7260883903112862, 2.25, 392.64846548071483, 0.11735787488933358, 0.5670573752339569, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', 'upper bound', 'illustration', 3.8514926086357493, 2.25, 362.4861993851435, 0.07479159619986353, 0.5499110219432348, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '2 × estimate', 'illustration', 5.4521767806225725, 2.25, 358.9677781265171, 0.0702197290606823, 0.5479882887393801, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '0.5 × estimate', 'illustration', 1.3630441951556431, 4.5, 473.7716406123685, 0.2482757075995936, 0.612463938685597, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', 'lower bound', 'illustration', 1.7648432516850896, 4.5, 302.70234898454817, 0.013392206565937093, 0.5226410386587867, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '1 × estimate', 'illustration', 2.7260883903112862, 4.5, 265.2101373144962, 0, 0.516248148842404, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', 'upper bound', 'illustration', 3.8514926086357493, 4.5, 276.1357701393994, 0.0012437774900029286, 0.5168490810796315, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '2 × estimate', 'illustration', 5.4521767806225725, 4.5, 296.71480052651617, 0.009644691574458575, 0.5208692174637947, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '0.5 × estimate', 'illustration', 1.3630441951556431, 9, 239.0591282209768, 0.00816117978944475, 0.5201641752773818, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', 'lower bound', 'illustration', 1.7648432516850896, 9, 185.3102464789951, 0.09605655744082431, 0.5586433493111841, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '1 × estimate', 'illustration', 2.7260883903112862, 9, 194.93857553363864, 0.0709859573838707, 0.5483116768969865, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', 'upper bound', 'illustration', 3.8514926086357493, 9, 222.46126880795967, 0.02330128001005738, 0.5272635140719832, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'lamp', '2 × estimate', 'illustration', 5.4521767806225725, 9, 254.84049127068602, 0.0012090168064411433, 0.5168323067039284, true, 'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.'),
	(1, 'valve', 'lower bound', 'illustration', 1.8390085531794393, 4.5, 356.4436430090501, 0.0575605797037162, 0.43346535282865606, true, NULL),
	(1, 'valve', '0.5 × estimate', 'illustration', 2.635232208407837, 4.5, 322.3438160680263, 0.006056315615461161, 0.4044620558658921, true, NULL),
	(1, 'valve', '1 × estimate', 'illustration', 5.270464416815674, 4.5, 358.01089027228653, 0.061215241776214624, 0.43541641101766937, true, NULL),
	(1, 'valve', '2 × estimate', 'illustration', 10.540928833631348, 4.5, 413.7760075190575, 0.26776593875137955, 0.5274011617042942, true, NULL),
	(1, 'valve', 'upper bound', 'illustration', 11.228435360071991, 4.5, 418.61719835352073, 0.29285612321495735, 0.5365727870825501, true, NULL),
	(1, 'valve', 'lower bound', 'illustration', 1.8390085531794393, 9, 223.13214538883537, 0.15834380012518356, 0.48275744228957185, true, NULL),
	(1, 'valve', '0.5 × estimate', 'illustration', 2.635232208407837, 9, 234.33980261427627, 0.11700685749853523, 0.4636159072232441, true, NULL),
	(1, 'valve', '1 × estimate', 'illustration', 5.270464416815674, 9, 305.86573640164426, 0, 0.40085529011523313, true, NULL),
	(1, 'valve', '2 × estimate', 'illustration', 10.540928833631348, 9, 382.53887557829063, 0.13354745271979152, 0.4714427627646276, true, NULL),
	(1, 'valve', 'upper bound', 'illustration', 11.228435360071991, 9, 388.88212205323424, 0.1569473479373349, 0.48213312303887224, true, NULL),
	(1, 'valve', 'lower bound', 'illustration', 1.8390085531794393, 18, 146.97015825689712, 0.6908082494978767, 0.6456459743068462, true, NULL),
	(1, 'valve', '0.5 × estimate', 'illustration', 2.635232208407837, 18, 175.67239426777442, 0.42559372948651375, 0.5797226815099885, true, NULL),
	(1, 'valve', '1 × estimate', 'illustration', 5.270464416815674, 18, 265.04359166254613, 0.037364122136143374, 0.4224354813322382, true, NULL),
	(1, 'valve', '2 × estimate', 'illustration', 10.540928833631348, 18, 356.12891504490375, 0.05684050874368385, 0.4330793483711194, true, NULL),
	(1, 'valve', 'upper bound', 'illustration', 11.228435360071991, 18, 363.6246445891875, 0.07525127828398603, 0.4427863309858572, true, NULL),
	(2, 'pump-seal', '0.5 × estimate', 'illustration', 1.2130432541485392, 4, 864.6660646472076, 1.0279029397704145, 0.8326002232193958, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'lower bound', 'illustration', 1.7378977188734182, 4, 292.4214247188624, 0.18991041451012292, 0.7147091954901025, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '1 × estimate', 'illustration', 2.4260865082970784, 4, 246.2517256783802, 0.0862237449189589, 0.6874764512944561, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'upper bound', 'illustration', 3.2455177319076753, 4, 244.2537076266806, 0.08230899730656582, 0.6863460432324735, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '2 × estimate', 'illustration', 4.852173016594157, 4, 258.6138786932256, 0.111687391314788, 0.6946349287556386, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '0.5 × estimate', 'illustration', 1.2130432541485392, 8, 344.34751969986945, 0.3238803706103188, 0.7435791730231636, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'lower bound', 'illustration', 1.7378977188734182, 8, 174.56925495586157, 0.00011746436967285945, 0.6605693715545194, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '1 × estimate', 'illustration', 2.4260865082970784, 8, 172.2621632030766, 0, 0.6605295005497014, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'upper bound', 'illustration', 3.2455177319076753, 8, 187.55485866956602, 0.004818343724181551, 0.6621573425977563, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '2 × estimate', 'illustration', 4.852173016594157, 8, 216.98950865482843, 0.03576427880585964, 0.6722512000108011, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '0.5 × estimate', 'illustration', 1.2130432541485392, 16, 170.35208929717982, 8.241267996211832e-05, 0.6605574749178866, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'lower bound', 'illustration', 1.7378977188734182, 16, 111.3541146495893, 0.12495779326801104, 0.6982371236665386, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '1 × estimate', 'illustration', 2.4260865082970784, 16, 125.41762267380851, 0.0661371302680629, 0.6815883343590667, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', 'upper bound', 'illustration', 3.2455177319076753, 16, 148.118576350087, 0.015029813971802808, 0.6655561297042563, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(2, 'pump-seal', '2 × estimate', 'illustration', 4.852173016594157, 16, 185.38409555914544, 0.0035874517568896813, 0.661742981285768, true, 'This table is about a plain Weibull fit, not the separate failure modes behind the advice.'),
	(3, 'compressor', '0.5 × estimate', 'illustration', 0.7409396505403242, 2.2222222222222223, NULL, 0.08915973095533247, 0.7000000000000001, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', 'lower bound', 'illustration', 0.8520263883375608, 2.2222222222222223, NULL, 0.08915973095533247, 0.7000000000000001, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '1 × estimate', 'illustration', 1.4818793010806484, 2.2222222222222223, 12814.7109593189, 0.06440886085490716, 0.6930240518439843, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', 'upper bound', 'illustration', 2.2791774953425774, 2.2222222222222223, 6008.104898834086, 0.0022307732600213015, 0.6739793588419107, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '2 × estimate', 'illustration', 2.9637586021612967, 2.2222222222222223, 5261.59613166158, 1.4267259884626071e-05, 0.6732567424443714, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '0.5 × estimate', 'illustration', 0.7409396505403242, 4.444444444444445, NULL, 0.08915973095533247, 0.7000000000000001, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', 'lower bound', 'illustration', 0.8520263883375608, 4.444444444444445, NULL, 0.08915973095533247, 0.7000000000000001, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '1 × estimate', 'illustration', 1.4818793010806484, 4.444444444444445, 5311.904618621468, 0, 0.6732520807134004, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', 'upper bound', 'illustration', 2.2791774953425774, 4.444444444444445, 3707.247684875171, 0.023897144356688216, 0.6808781808919933, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '2 × estimate', 'illustration', 2.9637586021612967, 4.444444444444445, 3667.2636908428053, 0.025475616142512925, 0.6813693917796766, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '0.5 × estimate', 'illustration', 0.7409396505403242, 8.88888888888889, NULL, 0.08915973095533247, 0.7000000000000001, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', 'lower bound', 'illustration', 0.8520263883375608, 8.88888888888889, NULL, 0.08915973095533247, 0.7000000000000001, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '1 × estimate', 'illustration', 1.4818793010806484, 8.88888888888889, 2888.5231955985305, 0.07585847763631826, 0.6962909842896148, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', 'upper bound', 'illustration', 2.2791774953425774, 8.88888888888889, 2555.017236063809, 0.11483284813768391, 0.7069086008432308, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).'),
	(3, 'compressor', '2 × estimate', 'illustration', 2.9637586021612967, 8.88888888888889, 2762.9377079353717, 0.08886364916976897, 0.6999184245559702, true, 'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO public.wearout_budget_curve VALUES
	(1, 750, 12, 1.0667499999999999, 4523.744999249995, 0, 0),
	(1, 1125, 12, 1.0667499999999999, 4523.744999249995, 0, 0),
	(1, 1500, 12, 1.0667499999999999, 4523.744999249995, 0, 0),
	(1, 1650.0000000000002, 12, 1.0667499999999999, 4523.744999249995, 0, 0),
	(1, 2250, 12, 1.0667499999999999, 4523.744999249995, 0, 0),
	(1, 3000, 12, 1.0667499999999999, 4523.744999249995, 0, 0);
INSERT INTO public.wearout_dated_parts VALUES
	(2, 'P-2', 'WB4E59F21CA6', '2023-05-26');
INSERT INTO public.wearout_effects VALUES
	(1, 'impeller', 'duty', 'water', 'slurry', 0.9588690370771007, 2.608744411196931, 1.784933443388227, 3.812773763727951, 1, true, 'With duty water in place of slurry, it lasts 2.6 times as long (1.8 to 3.8).', NULL);
INSERT INTO public.wearout_entries VALUES
	(1, 'pump-seal', 'P-3', 'preventive', '2023-10-02', NULL, NULL, '[19712.0, 19525.0, 18922.0, 18415.0, 18396.0, 18020.0, 17586.0, 17141.0, 16801.0]', 'Planning', '2026-12-24 23:25:08', NULL);
INSERT INTO public.wearout_history VALUES
	(1, 'pump-seal', 'age', 365, 2.478601233605211, 0.37719428877808236, 'high', 28, 400, 1600, 2, '\x789cab562acf2cc9c82f2d51b28a8ed551cacd2f4a05b2804c2404144fce48cc4b4f2d06492929e9c0105052a928b520273139353e2fbf1c45c2c8cc4ccfc8d0d2c2d0d2c8c2dcdcc2d0d054c7d8cc54cf0099042ad335d43181a2d8d85a005c2f2530'),
	(1, 'compressor', 'next_opportunity', 2878.012835933364, 0.4202899513576375, 0.2979979755261468, 'low', 10, 900, 4000, 3, '\x789cab562acf2cc9c82f2d51b28a8ed551cacd2f4a05b2804c2404144fce48cc4b4f2d06492929e92829018561b49185b9859e81a19185b1a9a5b1b1b199890e86085095818eaea199796c6c2d00485b1de6');
INSERT INTO public.wearout_plant VALUES
	('7a42838547ff47f0bab072975f3ab194');
INSERT INTO public.wearout_schedule VALUES
	(1, 'impeller', 'slurry-1', '2024-03-23', '2024-03-23', 100, NULL, 0, NULL, 'WD9CCB2E6F76'),
	(1, 'impeller', 'slurry-2', '2024-01-01', '2024-01-01', 100, NULL, 0, NULL, 'W13F46C86038'),
	(1, 'impeller', 'slurry-3', '2024-01-01', '2024-01-01', 100, NULL, 0, NULL, 'W40D05B7A5C6'),
	(1, 'lamp', '008', '2024-02-04', '2024-02-04', 4, NULL, 0, NULL, 'W67DD5CDE540'),
	(1, 'pump-seal', 'P-1', '2024-01-02', '2024-01-02', 400, 4, 0, NULL, 'WD2A0B05BF4A'),
	(1, 'valve', 'V-4', '2024-01-06', '2024-01-06', 100, NULL, 0, NULL, 'WC2671D55D6A');
INSERT INTO public.wearout_signals VALUES
	(1, 'fan-bearing', 'temperature', true, 0.18610420904941086, 'rises', NULL),
	(1, 'fan-bearing', 'vibration', true, 0.8138957909505892, 'rises', NULL);
INSERT INTO public.wearout_spares VALUES
	(1, 'pump-seal', 3, 0.9913169222453226, 5.316925257153513, 2, 0.9892076217257172, 1.3538124032867118, 3.963112853866801, 3, 45, 0.95, 4);
INSERT INTO public.wearout_version VALUES
	('0007');
SELECT pg_catalog.setval('public.decisions_id_seq', 4, true);
SELECT pg_catalog.setval('public.imports_id_seq', 9, true);
SELECT pg_catalog.setval('public.listeners_id_seq', 1, false);
SELECT pg_catalog.setval('public.plans_id_seq', 1, true);
SELECT pg_catalog.setval('public.runs_id_seq', 3, true);
SELECT pg_catalog.setval('public.wearout_changes_id_seq', 1, false);
SELECT pg_catalog.setval('public.wearout_entries_id_seq', 1, true);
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
ALTER TABLE ONLY public.wearout_changes
    ADD CONSTRAINT wearout_changes_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wearout_dated_parts
    ADD CONSTRAINT wearout_dated_parts_pkey PRIMARY KEY (decision_id, asset_id);
ALTER TABLE ONLY public.wearout_entries
    ADD CONSTRAINT wearout_entries_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wearout_plant
    ADD CONSTRAINT wearout_plant_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.wearout_told
    ADD CONSTRAINT wearout_told_pkey PRIMARY KEY (receiver);
ALTER TABLE ONLY public.wearout_version
    ADD CONSTRAINT wearout_version_pkc PRIMARY KEY (version_num);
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
CREATE INDEX ix_wearout_effects_result ON public.wearout_effects USING btree (asset_class, run_id);
CREATE INDEX ix_wearout_events_ruled ON public.events USING btree (import_id) WHERE (wording IS NOT NULL);
CREATE INDEX ix_wearout_history_result ON public.wearout_history USING btree (asset_class, run_id);
CREATE INDEX ix_wearout_schedule_class ON public.wearout_schedule USING btree (asset_class);
CREATE INDEX ix_wearout_signals_result ON public.wearout_signals USING btree (asset_class, run_id);
