PRAGMA journal_mode = wal;
BEGIN TRANSACTION;
CREATE TABLE assets (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	location TEXT, 
	preventive_cost DOUBLE, 
	failure_cost DOUBLE, 
	block_cost DOUBLE, 
	repair_cost DOUBLE, 
	usage_per_day DOUBLE
, installed_at DATETIME, asset_status TEXT, in_utc TEXT, attributes TEXT, planned_hours DOUBLE);
INSERT INTO "assets" VALUES(6,2,'pump-seal','P-1','Kühlhaus',NULL,9000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "assets" VALUES(6,3,'pump-seal','P-2','Baker''s yard',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "assets" VALUES(6,4,'compressor','C-1','Hall 2',NULL,NULL,NULL,NULL,16.0,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE cancelled_orders (
	import_id INTEGER NOT NULL, 
	asset_id TEXT NOT NULL, 
	order_id TEXT NOT NULL
);
INSERT INTO "cancelled_orders" VALUES(3,'B-1','T-3');
CREATE TABLE class_results (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	unit TEXT, 
	policy TEXT, 
	reason TEXT, 
	confidence TEXT, 
	confidence_reason TEXT, 
	lifetime_source TEXT, 
	condition_basis TEXT, 
	fingerprint TEXT, 
	detail TEXT, 
	replace_at DOUBLE, 
	replace_at_lower DOUBLE, 
	replace_at_upper DOUBLE, 
	cost_rate DOUBLE, 
	saving DOUBLE, 
	saving_lower DOUBLE, 
	saving_upper DOUBLE, 
	probability_of_saving DOUBLE, 
	other_distribution_excess DOUBLE, 
	saving_per_year DOUBLE, 
	current_interval DOUBLE, 
	saving_over_current_per_year DOUBLE, 
	preventive_cost DOUBLE, 
	failure_cost DOUBLE, 
	cost_ratio DOUBLE, 
	cost_ratio_lower DOUBLE, 
	cost_ratio_upper DOUBLE, 
	life_fraction DOUBLE, 
	failure_probability DOUBLE, 
	condition_limit DOUBLE, 
	break_even_monitoring_cost DOUBLE, 
	within_1_percent_from DOUBLE, 
	within_1_percent_to DOUBLE, 
	within_5_percent_from DOUBLE, 
	within_5_percent_to DOUBLE, 
	oldest_age DOUBLE, 
	laplace_statistic DOUBLE, 
	n_assets BIGINT, 
	n_failures BIGINT, 
	removed BOOLEAN, 
	as_of DATETIME
, expected_saving DOUBLE, expected_saving_per_year DOUBLE, records_end DATE, observed_failures_per_year DOUBLE, expected_failures_per_year DOUBLE, currency TEXT, current_policy TEXT, current_practice TEXT, current_cost_rate DOUBLE, current_cost_per_year DOUBLE, spent_rate DOUBLE, spent_per_year DOUBLE, expected_saving_over_current DOUBLE, expected_saving_over_current_per_year DOUBLE, saving_over_current_per_year_lower DOUBLE, saving_over_current_per_year_upper DOUBLE, catch_up_cost DOUBLE, payback_years DOUBLE, position_variance DOUBLE, path_model TEXT, discount_rate DOUBLE);
INSERT INTO "class_results" VALUES(1,'belt','days','age','Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day for a unit against 1.57 EUR).','low','it rests on 3 failures; within the bounds it could cost 65% more than the best','failures','illustration','c0699a4e7e2ab513ac8159e6a78162d3e8ff2e6e5942bd3417bc831b2ece235c','{"lifetime": [["weibull", 11.482693449648814, 598.9241753212832]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [22.542852909874817, 20.54475619702937, 18.134084484592734, 15.020064346621657, 11.482693449648814, 8.724725100058095, 6.907011489194918, 5.570457229776453, 4.457803710235373, 3.7670929543834433, 4.7508625863312135, 7.476519015978238, 11.482693449648814, 17.51260455003563, 23.731992919702684, 24.155804702218862], [603.2043104428531, 594.5090354154484, 584.4074109900768, 570.2503962905511, 551.2306919818232, 533.6541794201562, 521.5828194471799, 515.3428005217264, 521.194796409351, 574.4651145068876, 676.005285070396, 693.9349431857086, 676.0872563748375, 651.1322302715155, 627.2963431851648, 612.825570147812]], "rivals": ["gamma", "lognormal"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "c0699a4e7e2ab513ac8159e6a78162d3e8ff2e6e5942bd3417bc831b2ece235c", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "ae12b1ca1e2a87fa8d8cc99549c0f60133095d18795c36284e5622027bb56611", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[3], 17959.0, [], []]], "choice": ["age", 407.2597084270348], "failures": 3, "unit": "days"}, "workings": {"lives": "7ca7ab748a136c4295e6b7badab0b939", "leads": {}, "confirmed": ["weibull", "gamma"], "beaten": []}}',4.07259708427034809122e+02,2.43291329994079177359e+02,5.03823297884964915738e+02,2.69095598315067408012e-01,8.2868116332075247854e-01,5.41389217933802902038e-01,8.54424259953531883837e-01,9.9981974875020251936e-01,6.51267933650794272892e-02,4.75421884152637403515e+02,NULL,4.75421884152637403515e+02,100.0,900.0,9.0,1.09020467414115795889e+00,NULL,0.75,0.0,NULL,3.63948904540018769449e-02,3.88535282625942272709e+02,4.24355411266441592474e+02,3.63015648950041907032e+02,4.43481056894010919203e+02,646.375,NULL,1,3,NULL,'2024-01-01 00:00:00',5.38265044229994771285e-01,3.08807527947001290167e+02,'2024-01-01',8.28231292517006889575e-01,0.621482134399737,'EUR','run_to_failure','Today''s practice is running to failure, going by 4 failures.',1.57072977806219227225e+00,5.73709051437215748585e+02,NULL,NULL,5.38265044229994771285e-01,3.08807527947001290167e+02,3.08807527947001290167e+02,5.41667166522021148022e+02,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'fan-bearing','days','condition','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR).','medium','it rests on 6 failures; see the finding condition_in_doubt','failures','measured','cc469ac837748e4260d75f120a4b6751d126b83afd4b7b80ac7a6ad27b0ff605','{"lifetime": [["weibull", 6.786711069754939, 737.4390548078364]], "terms": {"preventive_cost": 600.0, "failure_cost": 5200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0, "life_fraction": 1.0, "failure_probability": 0.06143527248070309}, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [11.19851954669859, 10.490716618415277, 9.531355074068253, 8.253298120078814, 6.786711069754939, 5.563508041112622, 4.699411113272471, 4.061687700022046, 3.578864864732631, 3.396439951303041, 3.950057743779841, 5.166532673882873, 6.786711069754937, 8.88437041606919, 10.973032965795129, 11.573532963411473], [746.0580579811552, 729.2719589198007, 711.2269986613406, 689.1508153848999, 664.5570439468582, 645.9094895474628, 637.6286882787276, 641.097320732162, 664.9350371733763, 732.2235780859063, 820.2877675164265, 851.5925891012995, 844.8293983913892, 821.7919384874833, 791.1158833073083, 765.160130748354]], "rivals": ["gamma", "lognormal"], "paths": {"noise": 0.0009395814417036384, "trend": 30.26543944154797, "caution": 1.0, "level": 1.8397861242070608, "level_spread": 0.0, "transform": {"power": 1.0, "proportional": false, "size": 0.37813890174107184, "sign": 1.0}, "mean": [-1.1522933890070817, 0.004289387800936659], "cover": [[3.1243631655154606e-05, -2.7559511093689417e-06], [-2.7559511093689425e-06, 7.13663275061544e-07]]}, "index": {"parts": {"temperature": [41.44166666666667, 21.65833333333333, 90.0, 0.050445104529431774, 0.18610420904941086, 100.0], "vibration": [2.265, 4.5, 90.0, 0.02851993904129438, 0.8138957909505892, 100.0]}, "unused": {}}, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "cc469ac837748e4260d75f120a4b6751d126b83afd4b7b80ac7a6ad27b0ff605", "settings": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}, "own_unit": false}, "records": "343043e73cf1056a534829dd6f4535ae1942c51b62ad43d0c7b5a2737e1dd1a4", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["condition", null], "failures": 6, "unit": "days"}, "workings": {"lives": "6010567697c16c5619ac5e17b533a8ce", "leads": {}, "confirmed": ["weibull", "gamma"], "beaten": []}}',NULL,NULL,NULL,1.57214031575730572853e+00,7.91778709357976784311e-01,7.85812976391475404014e-01,7.96969270523214201595e-01,0.9999,0.0,6.55060586369540760656e+03,NULL,6.55060586369540760656e+03,600.0,5200.0,8.66666666666666607454e+00,1.6950720107996313235e+00,1.21573804689811737489e+01,1.0,6.14352724807030875497e-02,NULL,3.4846341996478713554e-01,NULL,NULL,NULL,NULL,869.0,1.02324001147587817506e+00,3,6,NULL,'2024-01-01 00:00:00',7.90619148687745409986e-01,6.54101249519995053566e+03,'2024-01-01',1.20279912184412718367e+00,1.20279911382475690473e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 6 failures.',7.55033412246084889574e+00,8.27327861468647461108e+03,NULL,NULL,7.90619148687745409986e-01,6541.01249519995,5.50662853362182340768e+03,7.81820220370263632486e+03,0.0,0.0,NULL,'line',NULL);
INSERT INTO "class_results" VALUES(1,'gearbox','days','undecided','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.','none',NULL,NULL,NULL,'d3acded33ee1e50304cf2425226e3b09f0212867088fc7f097dcdb9e9f67f842','{"lifetime": null, "terms": {"preventive_cost": 3000.0, "failure_cost": 20000.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "d3acded33ee1e50304cf2425226e3b09f0212867088fc7f097dcdb9e9f67f842", "settings": {"unit": "days", "preventive_cost": 3000.0, "failure_cost": 20000.0, "own_unit": true}, "records": "fdd61b2fa44d58039e28655411931308e8338dfab901da99f3bd2bb0a59d62b6", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["undecided", null], "failures": 0, "unit": "days"}, "workings": null}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,1,0,NULL,'2024-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,'EUR',NULL,'Today''s practice is unknown: no job is on record. Set `current_policy` or `current_interval`.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'impeller','days','age','Each asset has advice for its own life. For a typical one: replace at 265 days, which is expected to save 43% against running to failure (46% if the fit is exact: 0.719 EUR per day for a unit against 1.32 EUR), with costs discounted at 8% a year.','medium','within the bounds it could cost 22% more than the best','failures','illustration','f2ae3f0da0e163efbf38aa0c236d67368a49405ce0e1a68183274996cab5e6a2','{"lifetime": [["weibull", 2.1253845884453675, 732.0023191248406]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": 0.08, "discount": 0.00021070784705305495}, "edge": ["weibull", [2.8112262715502947, 2.723491405755701, 2.5733449072750982, 2.365419279266867, 2.1253845884453675, 1.9081065471343714, 1.7405626888098986, 1.6186875017702294, 1.5448399760141525, 1.5500850736109864, 1.6685029877099005, 1.8730050434451377, 2.125384588445367, 2.4096318476260716, 2.673932055772995, 2.812371767368392], [752.6593981493446, 715.211208842343, 679.2107257866813, 643.6424973582369, 613.5763592393372, 597.4725954076453, 598.5846128166962, 618.6499057508278, 664.9031368035983, 744.2902283846307, 830.9031602064548, 882.551278584919, 895.5649288529025, 879.3075265711728, 841.0675082528709, 794.7639002125711]], "rivals": ["gamma", "lognormal", "weibull3"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "f2ae3f0da0e163efbf38aa0c236d67368a49405ce0e1a68183274996cab5e6a2", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "covariates": ["duty"], "discount_rate": 0.08, "own_unit": false}, "records": "9d746d4a5f6c78c5b3c39dcb4cbd8cf21c827a43aadd866aa68e43a8b846c405", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 264.8426418092736], "failures": 24, "unit": "days"}, "workings": {"lives": "d9c6be10a46bed2180d71d5e5772b012", "leads": {"weibull": [[0.41266416586263993, -0.5885134096788187], -182.12898365512748, [72.92347845577751, 24.000003051583008, 23.99999914359796], [1.7931464618901187, 1.7467366443304002, 1.7241145472862176, 1.7240094612038315, 1.7426599583867954, 1.7733291974122214, 1.806024695687324, 1.8296535146436377, 1.8375369380471351, 1.831948336701601, 1.822278351531062, 1.8193317067329435, 1.8315515014133847, 1.864198958306794, 1.9194462598481898, 1.9956408657690186, 2.0849987037890916, 2.1708350057674646, 2.2297317341992606, 2.2449082748212463, 2.2206114427253962, 2.1773747870782354, 2.1358906005027514, 2.108657799192944, 2.0998423157721597, 2.1065475891512553, 2.118699289548825, 2.1193008062186736, 2.0906625676982395, 2.027929889366602, 1.9447371312155322, 1.8615118446693566]], "gamma": [[0.81397099267355, -0.5579112750380567], -181.29330476640277, [17.48363871456604, 6.487849901759546, 19.98470295916377], [1.8309147424529075, 1.8318005787385299, 1.8470351487299645, 1.8689246864564277, 1.8870758810003119, 1.8919073122983392, 1.880274722581537, 1.8578291258388782, 1.835138864704443, 1.822194853519143, 1.8257794191569017, 1.8492412552775066, 1.8925745439080681, 1.9515742081338385, 2.0161951520299786, 2.070548449177401, 2.099033656578566, 2.097278732049787, 2.0754204226782926, 2.049408850365547, 2.032026639730846, 2.0300836719770037, 2.0447920034223532, 2.0719937540430915, 2.101633867175347, 2.1185396048383045, 2.1082929036389917, 2.067253958877698, 2.0060020362501496, 1.9411835441318854, 1.8862705583204584, 1.8486935616299738]], "lognormal": [[-0.3357796907267219, -0.4064069290528686], -180.8761798282343, [51.20908781464095, 1.3316721947376209, 18.56966065361121], []]}, "confirmed": ["weibull", "gamma"], "beaten": ["early_failures", "weak_share"]}}',2.64842641809273573018e+02,1.48559305384578749448e+02,3.26735998655600326403e+02,7.1875614908944907011e-01,4.55032841693363332424e-01,2.29107456924768637662e-01,6.24836204843740361525e-01,9.98372197255986915109e-01,1.20793068032474248951e-02,1.31632748798481975425e+03,NULL,1.31632748798481975425e+03,100.0,900.0,9.0,1.65832308012758478099e+00,NULL,0.75,0.0,NULL,5.20855313725176349848e-01,2.30684808922814113432e+02,3.04395303070778311393e+02,1.94841972786128025067e+02,3.62114871482023488631e+02,2415.3,NULL,6,24,NULL,'2024-01-01 00:00:00',4.33114035168236877204e-01,1.25294883897806789713e+03,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 24 failures.',1.31889809896585830095e+00,2.89151915886014467113e+03,NULL,NULL,4.33282651900537219002e-01,1.25284508917213429409e+03,6.65072834340504300595e+02,1975.18467727317,200.0,1.596366555837782919e-01,NULL,NULL,0.08);
INSERT INTO "class_results" VALUES(1,'lamp','days','block','Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR).','medium','it rests on 14 failures; within the bounds it could cost 23% more than the best','failures','illustration','8f0445cf73f2352b118a28b7eff4d749bfe0366d54fe09ae847df66222e66395','{"lifetime": [["gamma", 7.1987401667408815, 63.021723388883295]], "terms": {"preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["gamma", [13.908840563261807, 13.363236373072855, 11.736404616839192, 9.376531017211416, 7.1987401667408815, 5.554430596141234, 4.3375153159781, 3.4915212221976217, 3.153927556268312, 3.4147717789148877, 4.1409150223341165, 5.329875814921721, 7.19874016674088, 9.769590853639452, 12.126273814408, 13.501258273537733], [32.346966495098606, 32.10554516152179, 34.74206160856508, 41.46476870790147, 52.31706913997792, 67.104597943465, 87.4336246384954, 115.72216648391067, 144.5849092930083, 150.73708729567858, 133.1924762463499, 105.70068529967949, 76.86263192728222, 53.90272041369629, 40.956393848964595, 34.92407014213129]], "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "8f0445cf73f2352b118a28b7eff4d749bfe0366d54fe09ae847df66222e66395", "settings": {"unit": "days", "distribution": "gamma", "preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "family": "lighting", "last_block": "2023-09-01T00:00:00", "own_unit": true}, "records": "dfdffd9238491df38a408d256888841ce7cdee04f59fc28970e13d86fb10259a", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["block", 156.30911309343313], "failures": 14, "unit": "days"}, "workings": {"lives": "2f93bc81da12000c101464948054bdef", "leads": {}, "confirmed": ["gamma", "weibull"], "beaten": []}}',1.56309113093433126092e+02,9.54508070532222205849e+01,2.14502443264783266836e+02,3.18200713256906464465e-02,8.3959961260081383827e-01,0.639101519659308,8.75807286995720191136e-01,0.9999,1.96280436717024553416e-02,1.21671310484649779941e+02,NULL,1.21671310484649779941e+02,20.0,90.0,4.5,4.22347958733018835619e-01,NULL,0.75,0.0,NULL,-2.6958896945890681307e-02,1.44981894726595783142e+02,1.67903409552922113336e+02,1.31385569792536216482e+02,1.82598859283151170986e+02,893.0,NULL,2,14,NULL,'2024-01-01 00:00:00',7.84523045962353116067e-01,1.13689841771082427617e+02,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 14 failures.',0.198379017916587,1.44915872588066804377e+02,NULL,NULL,7.84523045962353116067e-01,1.13689841771082427617e+02,8.79459050327107547638e+01,1.4614699858018707346e+02,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'valve','days','age','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR).','low','it rests on 3 failures; within the bounds it could cost 63% more than the best','failures','illustration','95b86419c5c4296aa3c80febddf53810996d2aa93dc25f5d4031165df311c6a2','{"lifetime": [["weibull", 5.270464416815674, 597.4647351244322]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [10.339050987080379, 9.407081472267267, 8.290307990293726, 6.86807106825054, 5.270464416815674, 4.024262683728496, 3.2115072791138863, 2.626368566758339, 2.1483995786933674, 1.8428106906483197, 2.238282376060137, 3.4570402637953612, 5.270464416815672, 7.988879097347591, 10.856320337357081, 11.08757248549587], [603.4347382509254, 584.708969666982, 563.5583142459487, 535.046786555573, 498.6499270979302, 467.40566826944337, 449.1388245630714, 444.1238662236455, 463.4530039013989, 568.7106062268597, 786.0914658450348, 827.179515232811, 777.9981413910293, 714.8822989161209, 657.8907073256596, 624.7119170123789]], "rivals": ["gamma", "lognormal"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "95b86419c5c4296aa3c80febddf53810996d2aa93dc25f5d4031165df311c6a2", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "96f5190f330e5eccb7827ffbcf1a5adf0cf8a6b17e91e2524c34a17f272cc9d0", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 305.8657364016442], "failures": 3, "unit": "days"}, "workings": {"lives": "b74e5c7374f8e3b212c739d3794400d0", "leads": {}, "confirmed": ["weibull", "gamma"], "beaten": []}}',3.05865736401644198842e+02,1.61821302204355106364e+02,4.41673491904559170975e+02,4.04440624929483905081e-01,0.752733946066817,3.46864632458002364323e-01,8.23414805818858064334e-01,9.57467698361226249303e-01,7.94159194844601401541e-03,4.49699082162504225855e+02,NULL,4.49699082162504225855e+02,100.0,900.0,9.0,1.17706452020757690313e+00,NULL,0.75,0.0,NULL,1.62122164040494343151e-01,2.84687622030314059886e+02,3.27030889164369398258e+02,2.58710859648860434854e+02,3.53031344213678949022e+02,700.0,NULL,4,3,NULL,'2024-01-01 00:00:00',4.78878359421821109265e-01,2.86091998141881276741e+02,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 3 failures.',1.63564961100067951527e+00,5.97421020417998192885e+02,NULL,NULL,4.78878359421821053754e-01,2.86091998141881276741e+02,2.07050554554755763094e+02,5.94136717659887153781e+02,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(2,'pump-seal','days','age','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR).','medium','within the bounds it could cost 3.0% more than today''s practice','modes','illustration','6984af1d7097583f50fb45b02dbb6f5af83714724c6cd766af96107d12699a0c','{"lifetime": [["weibull", 1.1060808201644716, 972.7688917752996], ["gamma", 34.88995939690005, 14.325906646036183]], "terms": {"preventive_cost": 400.0, "failure_cost": 3200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": "The recommendation moved from \"replace at 365 days\" to \"replace at 324 days\", after a change in `failure_cost` (1,600 to 3,200); the change in the records (failures: 28 to 28) would not have moved it. Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "6984af1d7097583f50fb45b02dbb6f5af83714724c6cd766af96107d12699a0c", "settings": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0, "own_unit": false}, "records": "849cd54cdea23c48b047f1be6ddcb00458532cca05a48a3cc94ba2104b2f117b", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["age", 324.3613814864463], "failures": 28, "unit": "days"}, "workings": {"lives": "7c9231dd91a9827dfdccfda281f061ac", "leads": {"weibull": [[0.886279468704209, -0.7415799546802806], -185.94760400307064, [67.71126308535713, 28.000002316730388, 28.00000018510218], [1.8053649382758805, 1.7614873445428838, 1.7400949664175587, 1.7400622643424193, 1.7577099922232293, 1.7864811533735458, 1.816906335141403, 1.8387789249724757, 1.8460791554801568, 1.840822706220726, 1.831457969205835, 1.8279057820732676, 1.8380754788981783, 1.8669158825045145, 1.9163782990688802, 1.9847904093465978, 2.065037611827115, 2.1425392294593917, 2.1972190753572436, 2.2141547877783565, 2.1956021240050587, 2.1585475816320225, 2.1216217623699665, 2.0968922257624363, 2.088804378325413, 2.095000183802237, 2.1062830223282845, 2.107097960771958, 2.081288009935609, 2.024073598319825, 1.9473249425033359, 1.8696875444588594]], "gamma": [[1.0732796318816915, -0.5366628149659529], -189.67878866539874, [18.399131818114256, 6.516858519489688, 22.614545258647922], [1.8283351236848826, 1.8311875603630343, 1.8474842953622588, 1.869616596808905, 1.8876025412264537, 1.8926488312920622, 1.882333603875324, 1.8623826124201588, 1.8428487003085259, 1.8331036411496213, 1.8394617703882425, 1.8649016055961345, 1.9090041916379936, 1.967059470656317, 2.028661421152051, 2.0783416313489713, 2.10209156339406, 2.0972369000178754, 2.074231653792085, 2.048182411889807, 2.030887150867295, 2.02844172417034, 2.0415621081198716, 2.0657681006441564, 2.0910703933529184, 2.103215201475804, 2.0896160719235857, 2.0481477621759323, 1.9892387109067087, 1.92821239062084, 1.8773120316002117, 1.8432929454459954]], "lognormal": [[-0.2657367872228434, -0.42119584591061604], -195.5990401671133, [57.66992927647152, 0.7477353847207269, 21.45858601920736], []]}, "confirmed": ["weibull", "gamma"], "beaten": ["weibull3"]}}',3.24361381486446305184e+02,2.44947368801031927897e+02,3.75331644657399522203e+02,4.03317696655097801539e+00,4.96135766952799595053e-01,0.339887334339383,0.622996697816552,0.9999,NULL,9.16620499333127372685e+03,365.0,3.91897071947329493461e+02,400.0,3200.0,8.0,1.24124831886573327999e+00,NULL,0.75,0.0,NULL,2.69909505121713,295.507719074427,3.49620747433158499009e+02,2.53759174752623096072e+02,3.77807236411164467423e+02,701.0,9.25521667931092917314e-01,4,28,NULL,'2024-01-01 00:00:00',4.83272439428965916441e-01,8.94760997239186326585e+03,'2024-01-01',3.5,3.55215801411558373956e+00,'EUR','age','Today''s practice is replacing at 365 days, as set.',4.14451148289197845997e+00,8219.35258631818,7.40041067761806825586e+00,1.08119999999999981811e+04,4.02974568719425274565e-02,587.576726441104,-3.00206999358514622141e+02,1.64508320850466543561e+03,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(3,'compressor','hours','next_opportunity','Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR).','medium','it rests on 11 failures; within the bounds it could cost 42% more than the best','failures','illustration','8e249804fd73d0b6a19bde7f80e946364f5a03f36c8b847c66aa5968c7e853cc','{"lifetime": [["weibull", 1.4818793010806484, 6856.801545077954]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 3474.0, "currency": "EUR", "present_ages": [24.0, 13896.0], "repair_reach": 20844.0, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [2.2443213496670897, 2.1378782964884055, 1.9743805607130633, 1.7463680249739153, 1.4818793010806484, 1.2543321339916744, 1.086287953756146, 0.9610646957927385, 0.8736524183423642, 0.8604116120086682, 0.9799082926666925, 1.2003950444502347, 1.4818793010806481, 1.8244464863740886, 2.1498050686576957, 2.27683036162208], [6818.492873190348, 6283.046314641913, 5773.055717218051, 5244.188588385126, 4769.096438796344, 4492.062182256417, 4457.424114979807, 4715.061636156201, 5534.19457252462, 7524.009419800802, 10032.869911495176, 11007.709469947871, 10670.529051516507, 9678.658764219908, 8460.092110472433, 7488.934854897906]], "rivals": ["gamma"], "paths": null, "index": null, "moved": "The recommendation moved from \"replace at a stop after 2,878 hours\" to \"replace at a stop after 2,031 hours\", after a change in the records (failures: 10 to 11). Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "8e249804fd73d0b6a19bde7f80e946364f5a03f36c8b847c66aa5968c7e853cc", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "e66d935d223251fa0c7e6137cdbb0e0765c2bcd103e020eaea8ac2975ce48dc8", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2, 9], 17040.0, [], []]], "choice": ["next_opportunity", 2030.9176094057555], "failures": 11, "unit": "hours"}, "workings": {"lives": "c440cb9fd5abd7e08f3c3f7e1e221b1d", "leads": {"weibull": [[0.39331108029179285, -0.8312103692218078], -106.8097719682107, [27.39972302379101, 11.000000910144081, 10.999999844329977], [1.6809805932790693, 1.6281127583466604, 1.6064980006284175, 1.6131091644243105, 1.6433490362387906, 1.689301976728622, 1.7378948285058777, 1.7729690679487455, 1.7844999969754274, 1.7767741973860287, 1.7641460042017176, 1.7612371282825434, 1.7785144999389881, 1.8227306580355167, 1.8980842482463942, 2.005704304174747, 2.1397729154297482, 2.2793090290298976, 2.383014271855923, 2.4114259670311675, 2.3687623850706867, 2.2958592202444015, 2.2292635789188826, 2.187019093363893, 2.1735601941790827, 2.183673507671139, 2.2007464068335114, 2.1937531224453037, 2.1308521692088243, 2.014741379112038, 1.8825172131068608, 1.7666560423120545]], "gamma": [[0.6599112710631461, -0.8067714278909731], -106.71521260797974, [8.04111230934268, 4.136886566641351, 9.347253993041704], [1.7474331134638663, 1.7479846157239813, 1.77095124280115, 1.807613070049618, 1.8435352698896956, 1.8612847866691102, 1.8511270243597822, 1.8198916339811533, 1.7847885519788353, 1.761623089008327, 1.7603997960861875, 1.7864940145916082, 1.8421371467296663, 1.9257488258276843, 2.0279585996413525, 2.1255285117385903, 2.1844839828512237, 2.1865589244285064, 2.1487102046261244, 2.102267541996223, 2.0696613223803353, 2.0613660356443653, 2.079678749432367, 2.1201490366229656, 2.1692713963972547, 2.2015754132809966, 2.1872824988318813, 2.117423625024164, 2.0151870503031346, 1.9124475231566973, 1.8293636889213487, 1.7739160790659665]], "lognormal": [[-0.17404341800456397, -0.6856421030613321], -106.8561465715926, [20.22137124413348, -1.420159634335505, 7.92817012040814], []]}, "confirmed": ["weibull", "gamma"], "beaten": []}}',2.03091760940575545655e+03,893.218373799841,NULL,4.49046135422844439055e-01,3.04058024423172756911e-01,1.11151455570393409288e-01,3.79417132753275598844e-01,9.91271573773859215883e-01,3.16022979012675619969e-04,2.00642373568883203923e+03,NULL,1.97110053740673788523e+03,900.0,4000.0,4.44444444444444464181e+00,2.23941078824329,NULL,0.75,0.0,NULL,2.55475629038031892825e-01,1.1797219535156023085e+03,3.10956227841225791045e+03,3.69149622266582355233e+02,4.8533255806542792924e+03,13896.0,-2.40521618495748157329e-01,2,11,NULL,'2024-01-01 00:00:00',2.722128942418777231e-01,1.79628349951823361148e+03,'2024-01-01',1.375,1.37499999082956336771e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 11 failures (18% of them repaired).',6.41781105346256763866e-01,6.56349536437616734455e+03,NULL,NULL,2.56763501979331731917e-01,1.68526605498233493559e+03,2.35616816299629761033e+02,2.3024574359983262183e+03,0.0,0.0,NULL,NULL,NULL);
CREATE TABLE classes (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	unit TEXT, 
	distribution TEXT, 
	family TEXT, 
	preventive_cost DOUBLE, 
	failure_cost DOUBLE, 
	block_cost DOUBLE, 
	repair_cost DOUBLE, 
	min_saving DOUBLE, 
	shape DOUBLE, 
	usage_per_day DOUBLE, 
	current_interval DOUBLE, 
	observed_from DATETIME, 
	last_block DATETIME
, observed_until DATETIME, all_failed TEXT, ages TEXT, same_job_days DOUBLE, current_policy TEXT, new_unit_price DOUBLE, repair_horizon DOUBLE, merge_ids TEXT, in_utc TEXT, discount_rate DOUBLE, planned_hours DOUBLE, spare_lead_time DOUBLE, fill_rate DOUBLE);
INSERT INTO "classes" VALUES(7,2,'lamp','days','gamma','lighting',20.0,90.0,4.0,NULL,NULL,NULL,NULL,NULL,NULL,'2023-09-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "classes" VALUES(7,3,'gearbox','days',NULL,NULL,3000.0,20000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE decisions (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	decision TEXT, 
	reviewer TEXT, 
	note TEXT, 
	policy TEXT, 
	seen_policy TEXT, 
	seen_action TEXT, 
	seen_replace_at DOUBLE, 
	seen_age DOUBLE, 
	due_date DATE, 
	seen_as_of DATE, 
	decided_at DATETIME
);
INSERT INTO "decisions" VALUES(1,'pump-seal',NULL,'accept','Planning',NULL,NULL,'age',NULL,365.0,NULL,NULL,'2024-01-01','2026-12-24 23:23:10.000000');
INSERT INTO "decisions" VALUES(2,'pump-seal','P-2','override','Planning','With the spring stop',NULL,'age','plan',365.0,220.0,'2024-04-12','2024-01-01','2026-12-24 23:23:13.000000');
INSERT INTO "decisions" VALUES(3,'compressor','C-1','override','Zoë O''Neill',NULL,'run_to_failure','next_opportunity','plan',2.03091760940575545655e+03,13896.0,NULL,'2024-01-01','2026-12-24 23:23:31.000000');
INSERT INTO "decisions" VALUES(4,'lamp','007','reject','Planning','50% are due to go',NULL,'block','plan',1.56309113093433126092e+02,122.0,NULL,'2024-01-01','2026-12-24 23:23:33.000000');
CREATE TABLE events (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	event TEXT, 
	failure_mode TEXT, 
	order_id TEXT, 
	meter DOUBLE, 
	cost DOUBLE, 
	date DATETIME
, age_unit TEXT, date_step DOUBLE, wording TEXT, in_utc TEXT, location TEXT, attributes TEXT);
INSERT INTO "events" VALUES(2,2,'pump-seal','P-1','install',NULL,'W-1',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,3,'pump-seal','P-1','failure','leak','W-2',NULL,3118.0,'2016-09-15 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,4,'pump-seal','P-1','failure','wear','W-3',NULL,2930.0,'2018-01-19 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,5,'pump-seal','P-1','failure','wear','W-4',NULL,3056.0,'2019-10-14 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,6,'pump-seal','P-1','failure','wear','W-5',NULL,2936.0,'2021-09-14 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,7,'pump-seal','P-1','failure','wear','W-6',NULL,2775.0,'2022-12-23 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,8,'pump-seal','P-1','failure','leak','W-7',NULL,2989.0,'2023-03-23 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,9,'pump-seal','P-2','install',NULL,'W-8',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,10,'pump-seal','P-2','failure','wear','W-9',NULL,3085.0,'2017-03-11 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,11,'pump-seal','P-2','failure','wear','W-10',NULL,3167.0,'2018-03-08 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,12,'pump-seal','P-2','failure','wear','W-11',NULL,2820.0,'2019-07-06 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,13,'pump-seal','P-2','failure','leak','W-12',NULL,2765.0,'2019-10-07 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,14,'pump-seal','P-2','failure','wear','W-13',NULL,3000.0,'2020-12-17 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,15,'pump-seal','P-2','failure','wear','W-14',NULL,2874.0,'2022-01-23 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,16,'pump-seal','P-2','failure','wear','W-15',NULL,3133.0,'2023-05-26 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,17,'pump-seal','P-3','install',NULL,'W-16',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,18,'pump-seal','P-3','failure','leak','W-17',NULL,2986.0,'2016-12-06 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,19,'pump-seal','P-3','failure','wear','W-18',NULL,3035.0,'2018-02-24 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,20,'pump-seal','P-3','failure','wear','W-19',NULL,2885.0,'2019-05-04 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,21,'pump-seal','P-3','failure','leak','W-20',NULL,3263.0,'2020-05-14 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,22,'pump-seal','P-3','failure','leak','W-21',NULL,2814.0,'2020-06-02 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,23,'pump-seal','P-3','failure','wear','W-22',NULL,2844.0,'2021-10-22 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,24,'pump-seal','P-3','failure','wear','W-23',NULL,3034.0,'2023-06-17 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,25,'pump-seal','P-3','failure','leak','W-24',NULL,3192.0,'2023-12-21 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,26,'pump-seal','P-4','install',NULL,'W-25',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,27,'pump-seal','P-4','failure','leak','W-26',NULL,3034.0,'2016-08-27 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,28,'pump-seal','P-4','failure','wear','W-27',NULL,3366.0,'2018-01-19 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,29,'pump-seal','P-4','failure','wear','W-28',NULL,3075.0,'2019-10-06 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,30,'pump-seal','P-4','failure','leak','W-29',NULL,2747.0,'2020-08-29 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,31,'pump-seal','P-4','failure','leak','W-30',NULL,2941.0,'2021-10-14 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,32,'pump-seal','P-4','failure','leak','W-31',NULL,2952.0,'2022-08-18 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,33,'pump-seal','P-4','failure','wear','W-32',NULL,2766.0,'2023-10-28 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,34,'compressor','C-1','install',NULL,'W-33',0.0,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,35,'compressor','C-1','failure',NULL,'W-34',3360.0,NULL,'2016-10-07 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,36,'compressor','C-1','failure',NULL,'W-35',6060.0,NULL,'2017-05-20 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,37,'compressor','C-1','preventive',NULL,'W-36',10116.0,NULL,'2018-04-23 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,38,'compressor','C-1','failure',NULL,'W-37',17748.0,NULL,'2020-01-19 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,39,'compressor','C-1','failure',NULL,'W-38',24372.0,NULL,'2021-07-24 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,40,'compressor','C-1','repair',NULL,'W-39',25452.0,NULL,'2021-10-22 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,41,'compressor','C-2','install',NULL,'W-40',0.0,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,42,'compressor','C-2','failure',NULL,'W-41',3324.0,NULL,'2016-10-04 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,43,'compressor','C-2','failure',NULL,'W-42',7380.0,NULL,'2017-09-07 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,44,'compressor','C-2','preventive',NULL,'W-43',11580.0,NULL,'2018-08-23 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,45,'compressor','C-2','failure',NULL,'W-44',18036.0,NULL,'2020-02-12 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,46,'compressor','C-2','failure',NULL,'W-45',25296.0,NULL,'2021-10-09 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,47,'compressor','C-2','repair',NULL,'W-46',26376.0,NULL,'2022-01-07 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,48,'fan-bearing','F-1','install',NULL,'W-47',NULL,NULL,'2019-01-05 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,49,'fan-bearing','F-1','failure',NULL,'W-48',NULL,NULL,'2020-12-10 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,50,'fan-bearing','F-1','failure',NULL,'W-49',NULL,NULL,'2022-09-22 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,51,'fan-bearing','F-2','install',NULL,'W-50',NULL,NULL,'2019-06-04 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,52,'fan-bearing','F-2','failure',NULL,'W-51',NULL,NULL,'2021-10-20 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,53,'fan-bearing','F-2','failure',NULL,'W-52',NULL,NULL,'2023-06-02 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,54,'fan-bearing','F-3','install',NULL,'W-53',NULL,NULL,'2019-11-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,55,'fan-bearing','F-3','failure',NULL,'W-54',NULL,NULL,'2021-04-16 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,56,'fan-bearing','F-3','failure',NULL,'W-55',NULL,NULL,'2023-06-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "events" VALUES(3,2,'','B-1',NULL,NULL,'T-1',NULL,NULL,'2019-03-05 02:30:00',NULL,NULL,'{"description": "Belt torn at the splice"}','date',NULL,NULL);
INSERT INTO "events" VALUES(3,3,'','B-1',NULL,NULL,'T-2',NULL,NULL,'2020-08-11 14:00:00',NULL,NULL,'{"description": "Belt torn"}','date',NULL,NULL);
INSERT INTO "events" VALUES(3,5,'','B-1',NULL,NULL,'T-4',NULL,NULL,'2022-05-19 23:00:00',NULL,NULL,'{"description": "Main belt torn again"}','date',NULL,NULL);
INSERT INTO "events" VALUES(3,6,'','B-1',NULL,NULL,'T-5',NULL,NULL,'2023-06-30 12:15:00',NULL,NULL,'{"description": "Painted the guard"}','date',NULL,NULL);
INSERT INTO "events" VALUES(3,7,'','B-1',NULL,NULL,'T-6',NULL,NULL,'2023-11-21 03:45:00',NULL,NULL,'{"description": "Belt torn by a stone"}','date',NULL,NULL);
INSERT INTO "events" VALUES(9,2,'compressor','C-2','failure',NULL,'L-1',35040.0,NULL,'2023-12-30 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE findings (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	about_class TEXT, 
	asset_id TEXT, 
	code TEXT, 
	severity TEXT, 
	message TEXT
);
INSERT INTO "findings" VALUES(1,'belt',NULL,NULL,'unknown_start','info','1 failure fell in a first life whose start is not on record, so the age is unknown and the fit leaves that life out. Add an install event to bring it in. Assets: B-1.');
INSERT INTO "findings" VALUES(1,'fan-bearing',NULL,NULL,'condition_measured','info','A replay of 9 lives, each forecast from the others, uses 100% of a life with 6.1% failing first. Due dates allow a 0.03% chance of reaching the limit.');
INSERT INTO "findings" VALUES(1,'fan-bearing',NULL,NULL,'condition_in_doubt','warning','On 6 lives, the share that fail before the work is done could be as high as 24%, and then replacing by age would cost less. The saving''s range leaves that out. Watch for failures that give no warning.');
INSERT INTO "findings" VALUES(1,'gearbox',NULL,NULL,'no_failures','warning','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.');
INSERT INTO "findings" VALUES(2,'pump-seal',NULL,NULL,'modes_combined','info','The policies use the combined lifetime of 2 failure modes (shapes: leak 1.11, wear 34.9), not the single fit. See `wearout show modes`.');
INSERT INTO "findings" VALUES(2,'pump-seal',NULL,NULL,'recommendation_moved','warning','The recommendation moved from "replace at 365 days" to "replace at 324 days", after a change in `failure_cost` (1,600 to 3,200); the change in the records (failures: 28 to 28) would not have moved it. Check that the change is right.');
INSERT INTO "findings" VALUES(3,'compressor',NULL,NULL,'recommendation_moved','warning','The recommendation moved from "replace at a stop after 2,878 hours" to "replace at a stop after 2,031 hours", after a change in the records (failures: 10 to 11). Check that the change is right.');
INSERT INTO "findings" VALUES(3,'','lamp','009','rejected_row','warning','lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.');
INSERT INTO "findings" VALUES(3,'',NULL,NULL,'orders_unmatched','warning','1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
CREATE TABLE fits (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	distribution TEXT, 
	shape_source TEXT, 
	selected BOOLEAN, 
	shape DOUBLE, 
	scale DOUBLE, 
	shape_lower DOUBLE, 
	shape_upper DOUBLE, 
	scale_lower DOUBLE, 
	scale_upper DOUBLE, 
	b10 DOUBLE, 
	b10_lower DOUBLE, 
	b10_upper DOUBLE, 
	mean_life DOUBLE, 
	log_likelihood DOUBLE, 
	aic DOUBLE, 
	own_shape DOUBLE, 
	own_scale DOUBLE, 
	n_failures BIGINT, 
	n_censored BIGINT
, threshold DOUBLE, early_shape DOUBLE, early_scale DOUBLE, early_share DOUBLE, pooled_shape DOUBLE, pooled_scale DOUBLE);
INSERT INTO "fits" VALUES(1,'belt','weibull','data',1,1.14826934496488135555e+01,5.98924175321283200909e+02,3.76367261213344583836e+00,2.44783173580618971252e+01,5.15092477912298932077e+02,6.95177546556169204464e+02,4.92333315165066153461e+02,3.06533737784674883649e+02,5.74041448314876220134e+02,5.72982070226190671764e+02,-1.63245156479071127364e+01,3.66490312958142254733e+01,1.14826934496488135555e+01,5.98924175321283200909e+02,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'belt','gamma','data',0,1.25094283925425600048e+02,4.58867778262615910733e+00,1.44896845439977486336e+01,4.43206150600447301712e+02,1.29332421669373531791e+00,4.01810019612276079223e+01,5.09305792673446035235e+02,3.69552972941112216169e+02,5.65122425029132728017e+02,5.74017361382129138276e+02,-1.60631829659746614424e+01,3.61263659319493228854e+01,1.25094283925425600048e+02,4.58867778262615910733e+00,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'fan-bearing','weibull','data',1,6.78671106975493909629e+00,7.3743905480783644179e+02,3.38778821586669520726e+00,1.15760076009992989303e+01,6.37256993448052526211e+02,852.179646065907,5.29323129057201754218e+02,354.551981999238,6.4538834332795545377e+02,6.88711243192663573591e+02,-3.7046565687547577284e+01,7.80931313750951545688e+01,6.78671106975493909629e+00,7.3743905480783644179e+02,6,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'fan-bearing','gamma','data',0,3.79533551119068732768e+01,1.81212313989753930343e+01,1.00482569863813413495e+01,9.71016041464759354067e+01,7.04775041175183769581e+00,70.5503679137164,549.130444229505,4.08223540752667929604e+02,6.33155271309109707539e+02,6.8776153035035008541e+02,-3.68018635068906050386e+01,7.76037270137812100739e+01,3.79533551119068732768e+01,1.81212313989753930343e+01,6,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'impeller','weibull','data',1,2.12538458844536748415e+00,7.32002319124840596488e+02,1.53454611133377061271e+00,2.82568693126707781715e+00,5.95843122295926264087e+02,8.95692907161008065528e+02,2.53909757456325309017e+02,1.52761892932960591899e+02,3.63076042872114555857e+02,6.48288208557585789995e+02,-1.74795323303954575067e+02,3.5359064660790915013e+02,2.12538458844536748415e+00,7.32002319124840596488e+02,24,6,NULL,NULL,NULL,NULL,1.51083754990180785249e+00,8.9999241551273780719e+02);
INSERT INTO "fits" VALUES(1,'impeller','gamma','data',0,3.62481413476583114174e+00,1.77760677028653418579e+02,2.06825198752390226886e+00,5.88056027255209379234e+00,1.05681816366649826476e+02,3.35580449452964444398e+02,2.66164364751620496473e+02,1.68739696431451903892e+02,3.58128865540891581529e+02,6.44349414699006729258e+02,-1.74719690817044920544e+02,3.53439381634089841107e+02,3.62481413476583114174e+00,1.77760677028653418579e+02,24,6,NULL,NULL,NULL,NULL,2.25685118643394222459e+00,3.54258715020779277435e+02);
INSERT INTO "fits" VALUES(1,'lamp','gamma','data',1,7.19874016674088146316e+00,6.30217233888832950583e+01,3.15352521851186473611e+00,1.39102018910567490904e+01,3.19178653385318895625e+01,1.51950571635529030345e+02,2.5490616380039395495e+02,1.63209198113102814885e+02,3.26684669129362475819e+02,4.53677011536787460959e+02,-8.26587690911701287142e+01,1.69317538182340257438e+02,7.19874016674088146316e+00,6.30217233888832950583e+01,14,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'lamp','weibull','data',0,2.72608839031128624696e+00,5.08846131663179164668e+02,1.76484325168508959791e+00,3.85149260863574927071e+00,4.0981428841707565878e+02,6.29221757995216194117e+02,2.22884235359781655459e+02,1.28043801123661239673e+02,3.14117402415816513892e+02,4.52659169732952193498e+02,-8.35695527386681078461e+01,1.71139105477336215697e+02,2.72608839031128624696e+00,5.08846131663179164668e+02,14,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'valve','weibull','data',1,5.2704644168156740136e+00,5.97464735124432195318e+02,1.83900855317943934252e+00,1.12284353600719910559e+01,4.43881273404436342382e+02,8.31525796324934844943e+02,3.89832911563771460795e+02,1.57244675512638309557e+02,5.41976831014899062231e+02,5.50240096623986573842e+02,-1.86350246511045121167e+01,4.12700493022090242334e+01,5.2704644168156740136e+00,5.97464735124432195318e+02,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'valve','gamma','data',0,2.15252773412157942804e+01,2.54258529266401787092e+01,3.0403151016833871445e+00,7.4805019498831413216e+01,7.24648665925032720025e+00,2.04983130293752623183e+02,4.02605376360600303092e+02,1.91761434097724418283e+02,5.21390936781665573088e+02,5.47298535882893133919e+02,-1.85486767194501673827e+01,4.10973534389003347655e+01,2.15252773412157942804e+01,2.54258529266401787092e+01,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'pump-seal','weibull','data',1,2.42608650829707839235e+00,4.42019761946180494765e+02,1.73789771887341815137e+00,3.2455177319076753406e+00,3.7517964816643132053e+02,5.20633267269925227062e+02,1.74824682561657283484e+02,1.12640330680445828188e+02,2.35608481031878426383e+02,3.91924593649489679588e+02,-1.85947604003070694027e+02,3.75895208006141388077e+02,2.42608650829707839235e+00,4.42019761946180494765e+02,28,5,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'pump-seal','gamma','data',0,2.9249565670246409077e+00,1.37021488177538799393e+02,1.74378729169812141108e+00,4.58673068831108832199e+00,8.38459691351421270138e+01,2.48538877056645759458e+02,1.44731111411406601521e+02,8.86827345632154333526e+01,1.99506376122463109368e+02,4.00781901668381294705e+02,-1.89678788665400134046e+02,3.83357577330800268098e+02,2.9249565670246409077e+00,1.37021488177538799393e+02,28,5,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(3,'compressor','weibull','data',1,1.48187930108064835899e+00,6.85680154507795396046e+03,8.52026388337560836028e-01,2.27917749534257740862e+00,4.44135509836721666934e+03,1.1019672649972171712e+04,1.50177977936844627036e+03,4.19396814237513069654e+02,2.97367674125527582879e+03,6.19929152643964516758e+03,-1.06809771968210711181e+02,2.17619543936421422358e+02,1.48187930108064835899e+00,6.85680154507795396046e+03,11,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(3,'compressor','gamma','data',0,1.93462066994618342441e+00,3.24136083746054782747e+03,8.04184490378121452636e-01,3.90346692534376504823e+00,1.44526821008700630958e+03,1.02227361216522622271e+04,1.61508374081207807648e+03,4.17388204558482698311e+02,2.94787169824389093256e+03,6.27080367490524713492e+03,-1.06715212607979779589e+02,2.17430425215959559175e+02,1.93462066994618342441e+00,3.24136083746054782747e+03,11,4,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE heads (
	asset_class TEXT NOT NULL, 
	run_id INTEGER, 
	checked_by INTEGER NOT NULL, 
	error TEXT, 
	PRIMARY KEY (asset_class)
);
INSERT INTO "heads" VALUES('',3,3,NULL);
INSERT INTO "heads" VALUES('belt',1,3,NULL);
INSERT INTO "heads" VALUES('fan-bearing',1,3,NULL);
INSERT INTO "heads" VALUES('gearbox',1,3,NULL);
INSERT INTO "heads" VALUES('impeller',1,3,NULL);
INSERT INTO "heads" VALUES('lamp',1,3,NULL);
INSERT INTO "heads" VALUES('pump-seal',2,3,NULL);
INSERT INTO "heads" VALUES('valve',1,3,NULL);
INSERT INTO "heads" VALUES('compressor',3,3,NULL);
CREATE TABLE import_findings (
	import_id INTEGER NOT NULL, 
	asset_class TEXT, 
	code TEXT NOT NULL, 
	message TEXT NOT NULL
);
CREATE TABLE imports (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	name TEXT, 
	kind TEXT, 
	origin TEXT, 
	digest TEXT, 
	file_digest TEXT, 
	n_rows BIGINT, 
	n_rejected BIGINT, 
	imported_at DATETIME
, signature TEXT, currency TEXT, answers TEXT, yardstick TEXT);
INSERT INTO "imports" VALUES(1,'lifetimes.csv','lifetimes','file','d884f138c6b58af11d92e38713f2a30e8a0c67e157c473570f5e9434de7682af','3fe66b3200e0da882f1f3528f0dc12ad63da081215211a0f830d150b73654306',17,1,'2026-12-24 23:22:03.000000','2266d51994f3fe1f5d6e4ca3add8a23018f93b1c76f0c0a194751bba109d6018',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(2,'orders.csv','events','file','fb66be8480c88eb4d37386926a27717c5ed1d57a52ac5532de6563315beabc98','3872ac12f7310e93fcb7512ea4d421231cd57718fabab4f63d274bfaa4f995e0',55,0,'2026-12-24 23:22:06.000000','5fe57be3de8f0fc517295adf7aabf76a5b12a3c110433c23d9f49ba5d676e273',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(3,'text-orders.csv','events','file','a92f53d6519b15c071b2e0bfc4bbbc7924ae60934ba4aee40d548b962c7b325e','0d5cd46b2d682cd9910c7acc71b7215da901f9fcf4e4472b07807e12644ebce4',5,0,'2026-12-24 23:22:08.000000','81b9c91a60e1e71ec9f8568732980bb82430cca43ecd8d410015c97be1751e28',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(4,'readings.csv','readings','file','5ae4722dcb2c736c77e61ac468557bf89d91e461b37c91f88e9195f61608e5ec','6fc31e59701153a4baa48d215f228187c3593a7ec20d412f9e5d5a397769a9b5',116,0,'2026-12-24 23:22:11.000000','938bdca486277dd8dd0b3d72298f46d85527f9e46795192bf29e11846b32e3f5',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(5,'impellers.csv','lifetimes','file','d4aef94987e5302a01a8994b75b1c701e9df20301f2385fafe52f1e89cf423c8','cfee399f1f6dc8a676861dc1fc16980c1513f85e956ab182999d05a524eebacc',30,0,'2026-12-24 23:22:12.000000','c544176146008a0c0690f334eba700d733859f4c456dbb6ac528ed2af7b4ec30',NULL,'{"attributes": ["duty"]}',NULL);
INSERT INTO "imports" VALUES(6,'assets.csv','assets','file','c499d06b36a43dc8e58d78d018f60f88a2e67b6211e160540110f6bc0267cb44','28c956358ca2e6f153845f0b722600bbcf7b4736822be13e9f401a83598f1517',3,0,'2026-12-24 23:22:22.000000','49441afd38e6f4ec3c6e706f5df8d78dcd66e273f664a40e290d5e32bdd979f7',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(7,'classes.csv','classes','file','58e142efc7d4f06399ec427353c417768df6d524d515d52f6a830e6117dec4c4','8178403765edd9dcbc135fe7f63347c601a5859211d3dfeb3dfa7259d4b5e497',2,0,'2026-12-24 23:22:35.000000','20f496275541179cec9a8d334e4209e2805f36384db75975ac2110fbb2581943',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(8,'source bench','lifetimes','source','77104f949567695ddea529e86f74857e144fd95c81fc5b8aa6b66486c104f783',NULL,4,0,'2026-12-24 23:22:51.000000','',NULL,NULL,'{"totals": {"usable rows": 4, "failures": 3}, "by_class": {"valve": {"usable rows": 4, "failures": 3}}, "bad_share": 0.0, "good": 4, "bad": 0, "newest": [], "rules": "caa5cc58fb2d2d7c2b7ea64a7116e38d01e88501e61d59085aec473500300b50"}');
INSERT INTO "imports" VALUES(9,'late-orders.csv','events','file','dfc9ff4661d975b7957fc4ead8c023361d2d77d6287a04a67558f897d043f115','35810720b4dfce7f2d1c8dc7d6a20ed67fc1c5681935403f8d591f3cfdcb57da',1,0,'2026-12-24 23:23:16.000000','8b80f0883fd7b1dac9506b958970db012b687cab8d015d57f89c89d7c3040a12',NULL,'{}',NULL);
CREATE TABLE lifetimes (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	status TEXT, 
	failure_mode TEXT, 
	age DOUBLE, 
	entry_age DOUBLE, 
	age_lower DOUBLE, 
	count DOUBLE, 
	cost DOUBLE, 
	installed_at DATETIME, 
	ended_at DATETIME
, age_unit TEXT, date_step DOUBLE, in_utc TEXT, location TEXT, attributes TEXT);
INSERT INTO "lifetimes" VALUES(1,2,'lamp',NULL,'failed',NULL,269.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,3,'lamp',NULL,'failed',NULL,525.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,4,'lamp',NULL,'failed',NULL,381.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,5,'lamp',NULL,'failed',NULL,538.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,6,'lamp',NULL,'failed',NULL,234.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,7,'lamp',NULL,'failed',NULL,332.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,8,'lamp',NULL,'failed',NULL,472.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,9,'lamp',NULL,'failed',NULL,493.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,10,'lamp',NULL,'failed',NULL,893.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,11,'lamp',NULL,'failed',NULL,219.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,12,'lamp',NULL,'failed',NULL,389.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,13,'lamp',NULL,'failed',NULL,392.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,14,'lamp',NULL,'failed',NULL,520.0,NULL,430.0,2.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,15,'lamp',NULL,'removed',NULL,610.0,200.0,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,16,'lamp','007','in_service',NULL,122.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,17,'lamp','008','in_service',NULL,60.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,19,'gearbox','G-1','in_service',NULL,1500.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(5,2,'impeller',NULL,'failed',NULL,421.8,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,3,'impeller',NULL,'failed',NULL,852.1,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,4,'impeller',NULL,'failed',NULL,517.7,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,5,'impeller',NULL,'failed',NULL,1270.6,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,6,'impeller',NULL,'failed',NULL,1525.9,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,7,'impeller',NULL,'failed',NULL,1446.6,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,8,'impeller',NULL,'failed',NULL,560.9,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,9,'impeller',NULL,'failed',NULL,672.8,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,10,'impeller',NULL,'failed',NULL,2283.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,11,'impeller',NULL,'failed',NULL,847.9,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,12,'impeller',NULL,'failed',NULL,655.2,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,13,'impeller',NULL,'failed',NULL,2415.3,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,14,'impeller','water-1','in_service',NULL,100.5,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,15,'impeller','water-2','in_service',NULL,200.5,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,16,'impeller','water-3','in_service',NULL,300.5,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "water"}');
INSERT INTO "lifetimes" VALUES(5,17,'impeller',NULL,'failed',NULL,558.8,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,18,'impeller',NULL,'failed',NULL,597.6,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,19,'impeller',NULL,'failed',NULL,101.8,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,20,'impeller',NULL,'failed',NULL,230.9,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,21,'impeller',NULL,'failed',NULL,747.8,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,22,'impeller',NULL,'failed',NULL,616.7,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,23,'impeller',NULL,'failed',NULL,188.6,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,24,'impeller',NULL,'failed',NULL,683.4,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,25,'impeller',NULL,'failed',NULL,587.4,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,26,'impeller',NULL,'failed',NULL,312.7,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,27,'impeller',NULL,'failed',NULL,312.6,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,28,'impeller',NULL,'failed',NULL,429.7,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,29,'impeller','slurry-1','in_service',NULL,100.5,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,30,'impeller','slurry-2','in_service',NULL,200.5,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(5,31,'impeller','slurry-3','in_service',NULL,300.5,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'{"duty": "slurry"}');
INSERT INTO "lifetimes" VALUES(8,1,'valve','V-1','failed',NULL,410.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(8,2,'valve','V-2','failed',NULL,530.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(8,3,'valve','V-3','failed',NULL,700.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(8,4,'valve','V-4','in_service',NULL,300.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE listeners (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	api_url TEXT
);
CREATE TABLE mode_fits (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	failure_mode TEXT, 
	distribution TEXT, 
	used BOOLEAN, 
	shape DOUBLE, 
	scale DOUBLE, 
	shape_lower DOUBLE, 
	shape_upper DOUBLE, 
	scale_lower DOUBLE, 
	scale_upper DOUBLE, 
	b10 DOUBLE, 
	b10_lower DOUBLE, 
	b10_upper DOUBLE, 
	mean_life DOUBLE, 
	n_failures BIGINT
);
INSERT INTO "mode_fits" VALUES(2,'pump-seal','leak','weibull',1,1.1060808201644716231e+00,9.72768891775299607629e+02,6.08233026672239551757e-01,1.80080919166450059698e+00,5.80800207237831727985e+02,2.80573630612050374105e+03,1.2718020732250498384e+02,3.83022100114601258278e+01,2.48684976000411580806e+02,9.3694623408519987608e+02,11);
INSERT INTO "mode_fits" VALUES(2,'pump-seal','wear','gamma',1,3.48899593969000534334e+01,1.43259066460361825789e+01,1.7176627086111469822e+01,6.24867697369971324388e+01,7.94842042022421,2.96039740057577205334e+01,3.94913780789131919832e+02,3.43772600636943366221e+02,4.33678200283137584838e+02,499.830301203983,17);
CREATE TABLE plan_rows (
	plan_id INTEGER NOT NULL, 
	asset_class TEXT, 
	month DATE, 
	planned DOUBLE, 
	planned_lower DOUBLE, 
	planned_upper DOUBLE, 
	failures DOUBLE, 
	failures_lower DOUBLE, 
	failures_upper DOUBLE, 
	spares DOUBLE, 
	spares_lower DOUBLE, 
	spares_upper DOUBLE, 
	spend DOUBLE, 
	spend_lower DOUBLE, 
	spend_upper DOUBLE
, planned_spend DOUBLE, planned_hours DOUBLE, present_value DOUBLE);
INSERT INTO "plan_rows" VALUES(1,NULL,NULL,5.92075,5.0,6.0,1.06674999999999986499e+00,0.0,3.0,6.91275,6.0,9.0,4.52374499924999508944e+03,872.24999925,13072.24999925,795.625,3.994,4.5203065475453568069e+03);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-01-01',3.99625,3.0,4.0,3.40499999999999969357e-01,0.0,1.0,4.321,4.0,5.0,1.98305749924999531689e+03,723.24999925,5923.24999925,699.175,3.994,1.98289630292352262582e+03);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-02-01',1.0,1.0,1.0,0.34675,0.0,1.0,1.322,1.0,2.0,1206.025,2.57500000000000035522e+01,4925.75,4.0,0.0,1.20545938520262484422e+03);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-03-01',0.9245,0.0,1.0,0.3795,0.0,2.0,1.26975,1.0,3.0,1334.6625,123.25,7323.25,92.45,0.0,1.33195085941920888215e+03);
INSERT INTO "plan_rows" VALUES(1,'belt',NULL,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-01-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-02-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-03-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor',NULL,0.0,0.0,0.0,0.4535,0.0,1.0,3.78750000000000031086e-01,0.0,1.0,1701.875,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-01-01',0.0,0.0,0.0,0.16175,0.0,1.0,0.146,0.0,1.0,623.375,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-02-01',0.0,0.0,0.0,0.14875,0.0,1.0,0.124,0.0,1.0,557.875,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-03-01',0.0,0.0,0.0,1.43000000000000015987e-01,0.0,1.0,0.10875,0.0,1.0,520.625,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing',NULL,0.0,0.0,0.0,0.0415,0.0,2.0,0.0415,0.0,2.0,2.84049999249995494205e+02,68.24999925,5331.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-01-01',0.0,0.0,0.0,0.01375,0.0,1.0,0.01375,0.0,1.0,9.47499992499954544165e+01,23.24999925,5224.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-02-01',0.0,0.0,0.0,0.012,0.0,1.0,0.012,0.0,1.0,84.15,2.17500000000000035535e+01,5222.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-03-01',0.0,0.0,0.0,0.01575,0.0,1.0,0.01575,0.0,1.0,105.15,23.25,5224.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'impeller',NULL,2.9245,2.0,3.0,0.19425,0.0,1.0,3.11875,3.0,4.0,467.275,300.0,1200.0,292.45,0.0,4.63836548295361126301e+02);
INSERT INTO "plan_rows" VALUES(1,'impeller','2024-01-01',2.0,2.0,2.0,0.04975,0.0,2.0,2.04975,2.0,4.0,244.775,200.0,1110.0,200.0,0.0,2.44613803673527456798e+02);
INSERT INTO "plan_rows" VALUES(1,'impeller','2024-02-01',0.0,0.0,0.0,0.065,0.0,1.0,0.065,0.0,1.0,58.5,0.0,900.0,0.0,0.0,5.79343852026248597999e+01);
INSERT INTO "plan_rows" VALUES(1,'impeller','2024-03-01',0.9245,0.0,1.0,0.0795,0.0,1.0,1.004,0.0,2.0,164.0,0.0,1000.0,92.45,0.0,1.61288359419208831018e+02);
INSERT INTO "plan_rows" VALUES(1,'lamp',NULL,1.0,1.0,1.0,0.0455,0.0,1.0,1.04549999999999987387e+00,1.0,2.0,8.09499999999999886313e+00,4.0,94.0,4.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-01-01',0.0,0.0,0.0,0.00675,0.0,1.0,0.00675,0.0,1.0,6.07499999999999928945e-01,0.0,90.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-02-01',1.0,1.0,1.0,0.015,0.0,1.0,1.015,1.0,2.0,5.35,4.0,94.0,4.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-03-01',0.0,0.0,0.0,0.02375,0.0,1.0,0.02375,0.0,1.0,2.1375,0.0,90.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal',NULL,0.9985,0.9985,1.0,0.32975,0.0,1.0,1.32825,1.0,2.0,1960.65,400.0,9400.0,399.4,3.994,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-01-01',0.9985,0.9985,1.0,0.10625,0.0,1.0,1.10475,1.0,2.0,917.75,400.0,3600.0,399.4,3.994,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-02-01',0.0,0.0,0.0,0.106,0.0,1.0,0.106,0.0,1.0,500.15,0.0,3200.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-03-01',0.0,0.0,0.0,0.1175,0.0,1.0,0.1175,0.0,1.0,542.75,0.0,3200.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'valve',NULL,0.99775,0.0,1.0,0.00225,0.0,1.0,1.0,1.0,1.0,101.8,100.0,934.0,99.775,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'valve','2024-01-01',0.99775,0.0,1.0,0.00225,0.0,1.0,1.0,1.0,1.0,101.8,100.0,900.0,99.775,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'valve','2024-02-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'valve','2024-03-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
CREATE TABLE plans (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	run_id BIGINT, 
	decision_id BIGINT, 
	months BIGINT, 
	left_out TEXT, 
	start DATE, 
	made_at DATETIME
, budget DOUBLE, hours DOUBLE, delay_cost DOUBLE, gap DOUBLE, done_cost DOUBLE, done_hours DOUBLE, by_hand BOOLEAN, more_buys TEXT, notes TEXT);
INSERT INTO "plans" VALUES(1,3,4,3,'1 undecided, 3 with no known age','2024-01-01','2026-12-24 23:23:37.000000',1500.0,12.0,0.0,0.0,0.0,0.0,1,NULL,'["Nothing counts against the crew hours for 5 jobs of impeller, lamp, valve. Set `planned_hours`."]');
CREATE TABLE policy_results (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	policy TEXT, 
	rule TEXT, 
	recommended BOOLEAN, 
	replace_at DOUBLE, 
	cost_rate DOUBLE, 
	failure_rate DOUBLE, 
	planned_rate DOUBLE, 
	saving DOUBLE, 
	failure_share DOUBLE, 
	purchase_age DOUBLE
, timing TEXT, job_cost DOUBLE, days_to_block DOUBLE);
INSERT INTO "policy_results" VALUES(1,'belt','run_to_failure','Run to failure',0,NULL,1.57072977806219227225e+00,1.74525530895799159576e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'belt','age','Replace at 407 days',1,4.07259708427034809122e+02,2.69095598315067408012e-01,2.91473316316217853742e-05,2.4286299984660779036e-03,8.2868116332075247854e-01,1.18592238909059934093e-02,NULL,'deadline',100.0,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','run_to_failure','Run to failure',0,NULL,7.55033412246084889574e+00,1.45198733124247102155e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','age','Replace at 422 days',0,4.21825457864769191472e+02,1.67060373572209264203e+00,5.30660850738299283684e-05,2.32443348889696185799e-03,7.78737773901640339957e-01,2.23201239044604170247e-02,NULL,'deadline',600.0,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','condition','Monitor each unit and replace it at the end of its life',1,NULL,1.57214031575730572853e+00,9.20301871452699820838e-05,1.4059722376698359763e-03,7.91778709357976784311e-01,6.14352724807030875497e-02,NULL,NULL,600.0,NULL);
INSERT INTO "policy_results" VALUES(1,'impeller','run_to_failure','Run to failure',0,NULL,1.31889809896585830095e+00,1.54252381394527952017e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'impeller','age','Replace at 265 days',1,2.64842641809273573018e+02,7.1875614908944907011e-01,4.26167775069457807103e-04,3.4892049738255320225e-03,4.55032841693363332424e-01,1.08844751802936873241e-01,NULL,'deadline',100.0,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','run_to_failure','Run to failure',0,NULL,0.198379017916587,0.0022042113101843,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','age','Replace at 245 days',0,2.45278219491740856039e+02,1.07733934856772711752e-01,3.5558165420579104397e-04,3.7865792989125752338e-03,4.56928782145337941678e-01,8.58444802677444246397e-02,NULL,'deadline',20.0,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','block','Replace all units together every 156 days',1,1.56309113093433126092e+02,3.18200713256906464465e-02,6.92194750244964928688e-05,6.39757964337149109129e-03,8.3959961260081383827e-01,1.07038232914316282923e-02,NULL,'deadline',4.0,3.43091130934331260964e+01);
INSERT INTO "policy_results" VALUES(1,'valve','run_to_failure','Run to failure',0,NULL,1.63564961100067951527e+00,1.8173884566674218359e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'valve','age','Replace at 306 days',1,3.05865736401644198842e+02,4.04440624929483905081e-01,9.49688576417117750333e-05,3.18968653051943324197e-03,0.752733946066817,0.0289128832156966,NULL,'deadline',100.0,NULL);
INSERT INTO "policy_results" VALUES(2,'pump-seal','run_to_failure','Run to failure',0,NULL,8.00449149200309,2.5014035912509658549e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(2,'pump-seal','age','Replace at 324 days',1,3.24361381486446305184e+02,4.03317696655097801539e+00,9.34976241553380610881e-04,2.60313248395039947488e-03,4.96135766952799595053e-01,2.64258764806684198767e-01,NULL,'deadline',400.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','run_to_failure','Run to failure',0,NULL,6.45235021282708709478e-01,1.61308755320677159805e-04,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','age','Replace at 5,312 hours',0,5.31190461862147185467e+03,5.92415421672590536417e-01,1.20536723029975910231e-04,1.22520588391874325675e-04,8.18610240732351446268e-02,4.95918935023404450213e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','block','Replace all units together every 5,438 hours',0,5.43822491382828229668e+03,0.607644920251202,0.000115134523845402,1.83883531086992499815e-04,0.0582579987006574,3.85042046612981192499e-01,NULL,'deadline',800.0,-6.04126791869408407385e+02);
INSERT INTO "policy_results" VALUES(3,'compressor','minimal_repair','Repair each failure and replace at 5,632 hours',0,5.63203547840436749517e+03,4.9141871004318055105e-01,1.32647432131875915584e-04,1.77555699681656420753e-04,2.38388038723852502265e-01,4.27614741851195245825e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','repair_then_replace','Repair failures until 5,319 hours, then replace at the next one',0,5.31885865456677856856e+03,6.04616333982223363996e-01,1.78379401685272793087e-04,0.0,6.29517709992500895666e-02,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','next_opportunity','Repair each failure and replace at the first opportunity after 2,031 hours',1,2.03091760940575545655e+03,4.49046135422844439055e-01,1.39864275005861088668e-04,1.98770895816383389668e-04,3.04058024423172756911e-01,4.13023474987122052315e-01,NULL,'earliest',500.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','block_first','Replace all units together at every opportunity, with no fixed limit',0,NULL,5.98635557137477070099e-01,1.07992222617702584414e-04,3.33333333333333376412e-04,7.22209158030406861428e-02,2.44699680681270320681e-01,NULL,NULL,800.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','minimal_repair_first','Repair each failure and replace at the first opportunity, or after 9,034 hours at most',0,9.03361258717507371353e+03,4.83732401468238815134e-01,1.20612490825540370808e-04,3.50593897486356888618e-04,2.50300455628411633313e-01,2.55965313326154408901e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','block_last','Replace all units together after 3,774 hours if an opportunity has passed by then, or else at the first',0,3.77390198899154529496e+03,5.97782477287923774689e-01,1.10824854042117131925e-04,2.16141650709674555067e-04,7.35430384737186804144e-02,3.38948645905631895658e-01,NULL,'earliest',800.0,-7.2300700078631814447e+02);
INSERT INTO "policy_results" VALUES(3,'compressor','minimal_repair_last','Repair each failure and replace after 4,766 hours if an opportunity has passed by then, or else at the first',0,4.76557965382513157217e+03,4.87628927733574801806e-01,1.34191018132384811247e-04,1.85933789907690306519e-04,2.44261530063599963114e-01,0.41918343959018,NULL,'earliest',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','used_age','Buy new units and replace at 5,024 hours',0,5.02363394496011915176e+03,5.86000761521318525026e-01,1.17974530035449022276e-04,1.34238401622967668804e-04,0.0918026111534277,4.67757657229198875459e-01,0.0,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','used_minimal_repair','Buy new units and repair each failure and replace at 5,419 hours',0,5.41893524298204192759e+03,4.82369149997229462734e-01,1.30204706862419565148e-04,1.8453809746021244075e-04,2.52413253951570326627e-01,4.13686048018277185978e-01,0.0,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','used_repair_then_replace','Buy new units and repair failures until 5,319 hours, then replace at the next one',0,5.31885865456677856856e+03,6.04616333982223363996e-01,1.78379401685272793087e-04,0.0,6.29517709992500895666e-02,1.0,0.0,NULL,NULL,NULL);
CREATE TABLE readings (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	value DOUBLE, 
	age DOUBLE, 
	date DATETIME
, age_unit TEXT, in_utc TEXT, signal TEXT);
INSERT INTO "readings" VALUES(4,2,'fan-bearing','F-1',2.26,NULL,'2019-02-04 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,3,'fan-bearing','F-1',41.2,NULL,'2019-02-04 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,4,'fan-bearing','F-1',2.8,NULL,'2019-05-05 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,5,'fan-bearing','F-1',44.7,NULL,'2019-05-05 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,6,'fan-bearing','F-1',3.54,NULL,'2019-08-03 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,7,'fan-bearing','F-1',47.2,NULL,'2019-08-03 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,8,'fan-bearing','F-1',4.2,NULL,'2019-11-01 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,9,'fan-bearing','F-1',50.8,NULL,'2019-11-01 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,10,'fan-bearing','F-1',4.84,NULL,'2020-01-30 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,11,'fan-bearing','F-1',53.8,NULL,'2020-01-30 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,12,'fan-bearing','F-1',5.5,NULL,'2020-04-29 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,13,'fan-bearing','F-1',56.7,NULL,'2020-04-29 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,14,'fan-bearing','F-1',6.12,NULL,'2020-07-28 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,15,'fan-bearing','F-1',60.0,NULL,'2020-07-28 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,16,'fan-bearing','F-1',6.8,NULL,'2020-10-26 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,17,'fan-bearing','F-1',63.4,NULL,'2020-10-26 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,18,'fan-bearing','F-1',2.2,NULL,'2021-01-09 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,19,'fan-bearing','F-1',41.0,NULL,'2021-01-09 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,20,'fan-bearing','F-1',2.94,NULL,'2021-04-09 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,21,'fan-bearing','F-1',44.5,NULL,'2021-04-09 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,22,'fan-bearing','F-1',3.71,NULL,'2021-07-08 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,23,'fan-bearing','F-1',48.6,NULL,'2021-07-08 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,24,'fan-bearing','F-1',4.21,NULL,'2021-10-06 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,25,'fan-bearing','F-1',50.6,NULL,'2021-10-06 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,26,'fan-bearing','F-1',5.05,NULL,'2022-01-04 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,27,'fan-bearing','F-1',54.8,NULL,'2022-01-04 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,28,'fan-bearing','F-1',5.77,NULL,'2022-04-04 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,29,'fan-bearing','F-1',58.5,NULL,'2022-04-04 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,30,'fan-bearing','F-1',6.57,NULL,'2022-07-03 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,31,'fan-bearing','F-1',61.3,NULL,'2022-07-03 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,32,'fan-bearing','F-1',2.28,NULL,'2022-10-22 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,33,'fan-bearing','F-1',41.2,NULL,'2022-10-22 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,34,'fan-bearing','F-1',2.76,NULL,'2023-01-20 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,35,'fan-bearing','F-1',43.3,NULL,'2023-01-20 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,36,'fan-bearing','F-1',3.2,NULL,'2023-04-20 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,37,'fan-bearing','F-1',46.3,NULL,'2023-04-20 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,38,'fan-bearing','F-1',3.83,NULL,'2023-07-19 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,39,'fan-bearing','F-1',48.3,NULL,'2023-07-19 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,40,'fan-bearing','F-1',4.34,NULL,'2023-10-17 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,41,'fan-bearing','F-1',51.6,NULL,'2023-10-17 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,42,'fan-bearing','F-2',2.17,NULL,'2019-07-04 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,43,'fan-bearing','F-2',40.9,NULL,'2019-07-04 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,44,'fan-bearing','F-2',2.71,NULL,'2019-10-02 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,45,'fan-bearing','F-2',43.2,NULL,'2019-10-02 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,46,'fan-bearing','F-2',3.26,NULL,'2019-12-31 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,47,'fan-bearing','F-2',46.5,NULL,'2019-12-31 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,48,'fan-bearing','F-2',3.78,NULL,'2020-03-30 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,49,'fan-bearing','F-2',48.2,NULL,'2020-03-30 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,50,'fan-bearing','F-2',4.33,NULL,'2020-06-28 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,51,'fan-bearing','F-2',51.0,NULL,'2020-06-28 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,52,'fan-bearing','F-2',4.86,NULL,'2020-09-26 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,53,'fan-bearing','F-2',53.3,NULL,'2020-09-26 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,54,'fan-bearing','F-2',5.39,NULL,'2020-12-25 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,55,'fan-bearing','F-2',56.4,NULL,'2020-12-25 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,56,'fan-bearing','F-2',5.81,NULL,'2021-03-25 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,57,'fan-bearing','F-2',58.8,NULL,'2021-03-25 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,58,'fan-bearing','F-2',6.4,NULL,'2021-06-23 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,59,'fan-bearing','F-2',61.7,NULL,'2021-06-23 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,60,'fan-bearing','F-2',6.88,NULL,'2021-09-21 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,61,'fan-bearing','F-2',63.6,NULL,'2021-09-21 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,62,'fan-bearing','F-2',2.24,NULL,'2021-11-19 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,63,'fan-bearing','F-2',41.4,NULL,'2021-11-19 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,64,'fan-bearing','F-2',3.08,NULL,'2022-02-17 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,65,'fan-bearing','F-2',44.3,NULL,'2022-02-17 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,66,'fan-bearing','F-2',3.83,NULL,'2022-05-18 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,67,'fan-bearing','F-2',49.5,NULL,'2022-05-18 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,68,'fan-bearing','F-2',4.58,NULL,'2022-08-16 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,69,'fan-bearing','F-2',52.3,NULL,'2022-08-16 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,70,'fan-bearing','F-2',5.41,NULL,'2022-11-14 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,71,'fan-bearing','F-2',56.7,NULL,'2022-11-14 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,72,'fan-bearing','F-2',6.19,NULL,'2023-02-12 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,73,'fan-bearing','F-2',60.2,NULL,'2023-02-12 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,74,'fan-bearing','F-2',6.85,NULL,'2023-05-13 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,75,'fan-bearing','F-2',64.1,NULL,'2023-05-13 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,76,'fan-bearing','F-2',2.23,NULL,'2023-07-02 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,77,'fan-bearing','F-2',41.1,NULL,'2023-07-02 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,78,'fan-bearing','F-2',2.7,NULL,'2023-09-30 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,79,'fan-bearing','F-2',43.2,NULL,'2023-09-30 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,80,'fan-bearing','F-2',3.42,NULL,'2023-12-29 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,81,'fan-bearing','F-2',47.1,NULL,'2023-12-29 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,82,'fan-bearing','F-3',2.29,NULL,'2019-12-01 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,83,'fan-bearing','F-3',41.6,NULL,'2019-12-01 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,84,'fan-bearing','F-3',3.17,NULL,'2020-02-29 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,85,'fan-bearing','F-3',46.1,NULL,'2020-02-29 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,86,'fan-bearing','F-3',4.03,NULL,'2020-05-29 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,87,'fan-bearing','F-3',49.8,NULL,'2020-05-29 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,88,'fan-bearing','F-3',4.86,NULL,'2020-08-27 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,89,'fan-bearing','F-3',54.6,NULL,'2020-08-27 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,90,'fan-bearing','F-3',5.63,NULL,'2020-11-25 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,91,'fan-bearing','F-3',58.3,NULL,'2020-11-25 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,92,'fan-bearing','F-3',6.6,NULL,'2021-02-23 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,93,'fan-bearing','F-3',61.8,NULL,'2021-02-23 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,94,'fan-bearing','F-3',2.16,NULL,'2021-05-16 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,95,'fan-bearing','F-3',41.4,NULL,'2021-05-16 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,96,'fan-bearing','F-3',2.78,NULL,'2021-08-14 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,97,'fan-bearing','F-3',44.2,NULL,'2021-08-14 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,98,'fan-bearing','F-3',3.44,NULL,'2021-11-12 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,99,'fan-bearing','F-3',47.0,NULL,'2021-11-12 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,100,'fan-bearing','F-3',3.93,NULL,'2022-02-10 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,101,'fan-bearing','F-3',48.9,NULL,'2022-02-10 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,102,'fan-bearing','F-3',4.65,NULL,'2022-05-11 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,103,'fan-bearing','F-3',52.5,NULL,'2022-05-11 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,104,'fan-bearing','F-3',5.12,NULL,'2022-08-09 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,105,'fan-bearing','F-3',55.5,NULL,'2022-08-09 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,106,'fan-bearing','F-3',5.74,NULL,'2022-11-07 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,107,'fan-bearing','F-3',58.8,NULL,'2022-11-07 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,108,'fan-bearing','F-3',6.34,NULL,'2023-02-05 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,109,'fan-bearing','F-3',61.3,NULL,'2023-02-05 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,110,'fan-bearing','F-3',6.89,NULL,'2023-05-06 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,111,'fan-bearing','F-3',64.4,NULL,'2023-05-06 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,112,'fan-bearing','F-3',2.26,NULL,'2023-07-01 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,113,'fan-bearing','F-3',41.9,NULL,'2023-07-01 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,114,'fan-bearing','F-3',2.83,NULL,'2023-09-29 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,115,'fan-bearing','F-3',43.2,NULL,'2023-09-29 00:00:00',NULL,NULL,'temperature');
INSERT INTO "readings" VALUES(4,116,'fan-bearing','F-3',3.61,NULL,'2023-12-28 00:00:00',NULL,NULL,'vibration');
INSERT INTO "readings" VALUES(4,117,'fan-bearing','F-3',49.0,NULL,'2023-12-28 00:00:00',NULL,NULL,'temperature');
CREATE TABLE recommendations (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	policy TEXT, 
	action TEXT, 
	reason TEXT, 
	location TEXT, 
	replace_at DOUBLE, 
	current_age DOUBLE, 
	cost_rate DOUBLE, 
	saving DOUBLE, 
	failure_risk DOUBLE, 
	risk_30_days DOUBLE, 
	remaining_life DOUBLE, 
	cost_of_waiting DOUBLE, 
	usage_per_day DOUBLE, 
	predicted_failure_age DOUBLE, 
	predicted_failure_lower DOUBLE, 
	own_preventive_cost DOUBLE, 
	own_failure_cost DOUBLE, 
	own_block_cost DOUBLE, 
	own_repair_cost DOUBLE, 
	due_date DATE, 
	fitted_on DATE
, age_estimated BOOLEAN, expected_saving_over_current_per_year DOUBLE, catch_up_cost DOUBLE, days_overdue DOUBLE, job_cost DOUBLE, job_id TEXT, life_ratio DOUBLE, bad_actor BOOLEAN, excess_cost_per_year DOUBLE, job_hours DOUBLE, in_service BOOLEAN);
INSERT INTO "recommendations" VALUES(1,'belt','B-1','age','plan','Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day for a unit against 1.57 EUR); this one is at 41.1 days, and its chance of failing before then is 1.2%.',NULL,4.07259708427034809122e+02,41.09375,2.69095598315067408012e-01,8.2868116332075247854e-01,1.18592238908629809407e-02,2.35234038170707430775e-11,531.888320226214,3.93981965811548384692e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2025-01-01','2023-11-20',0,3.08807527947001290167e+02,0.0,NULL,100.0,'WA92453A6848',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-1','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 466 days and has a wear index of 0.46, which points to failure at 853, and 9 times in 10 after 836, so act by 794 days.',NULL,7.93855666144155748022e+02,466.0,1.57214031575730572853e+00,7.91778709357976784311e-01,3.21550179756365794858e-02,2.98596373810189330555e-03,3.86997919887936063787e+02,3.55530089895202863195e+01,1.0,8.52997919887936063756e+02,8.3554878884773074784e+02,NULL,NULL,NULL,NULL,'2024-11-23','2022-09-22',0,2.18033749839998336039e+03,0.0,NULL,600.0,'W690CF247DF9',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-2','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 213 days and has a wear index of 0.26, which points to failure at 782, and 9 times in 10 after 750, so act by 688 days.',NULL,687.509483223806,213.0,1.57214031575730572853e+00,7.91778709357976784311e-01,4.62173363609238441185e-02,2.98596373810189330555e-03,5.69337932214945112701e+02,0.0,1.0,7.82337932214945112711e+02,7.50035630565652581928e+02,NULL,NULL,NULL,NULL,'2025-04-19','2023-06-02',0,2.18033749839998336039e+03,0.0,NULL,600.0,'W5157149AA19',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-3','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 214 days and has a wear index of 0.31, which points to failure at 675, and 9 times in 10 after 650, so act by 600 days.',NULL,5.99747764391609280206e+02,214.0,1.57214031575730572853e+00,7.91778709357976784311e-01,3.7729311292846290371e-02,2.98596373810189330555e-03,4.60589902117710494168e+02,0.0,1.0,6.74589902117710494156e+02,650.487353271454,NULL,NULL,NULL,NULL,'2025-01-20','2023-06-01',0,2.18033749839998336039e+03,0.0,NULL,600.0,'WFDF5441F4D7',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'gearbox','G-1','undecided','undecided','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.',NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2019-11-23',0,NULL,NULL,NULL,NULL,'WCC5023213A6',NULL,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','water-1','age','plan','Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 100 days, and its chance of failing before then is 11%. Going by duty water, it lasts 1.8 times as long as a typical one.',NULL,4.81340281787001856607e+02,100.5,3.92296074582821840959e-01,4.40973870306763160442e-01,1.06696030152836865423e-01,3.10650139702015786261e-03,1.07387981114160038483e+03,4.32545674505348642924e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2025-01-15','2023-09-22',0,1.07928398056185301354e+02,0.0,NULL,100.0,'W139AFC8417B',1.80437220559846545064e+00,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','water-2','age','plan','Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 200 days, and its chance of failing before then is 9.4%. Going by duty water, it lasts 1.8 times as long as a typical one.',NULL,4.81340281787001856607e+02,200.5,3.92296074582821840959e-01,4.40973870306763160442e-01,0.0941009559220396,6.25589780133778850662e-03,9.88230010636060228566e+02,4.32545674505348642924e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-10-07','2023-06-14',0,1.07928398056185301354e+02,0.0,NULL,100.0,'W4811DDD9D30',1.80437220559846545064e+00,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','water-3','age','plan','Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 300 days, and its chance of failing before then is 7.1%. Going by duty water, it lasts 1.8 times as long as a typical one.',NULL,4.81340281787001856607e+02,300.5,3.92296074582821840959e-01,4.40973870306763160442e-01,0.071354135220178,9.59056239488025909223e-03,9.11699915130572662719e+02,4.32545674505348642924e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-06-29','2023-03-06',0,1.07928398056185301354e+02,0.0,NULL,100.0,'WC5DB53BCC33',1.80437220559846545064e+00,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','slurry-1','age','plan','Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 100 days, and its chance of failing before then is 7.9%. Going by duty slurry, it lasts 69% as long as a typical one.',NULL,1.82677549318038330737e+02,100.5,1.04525051074715769061e+00,4.60404534910062723795e-01,7.9089219145779085518e-02,2.35965831034499889939e-02,3.60329452884612919669e+02,2.91159263907738719012e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-03-23','2023-09-22',0,3.09686631667859444414e+02,0.0,NULL,100.0,'WD9CCB2E6F76',6.91663084299850239311e-01,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','slurry-2','age','replace_now','Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 200 days, so it is due. Going by duty slurry, it lasts 69% as long as a typical one.',NULL,1.82677549318038330737e+02,200.5,1.04525051074715769061e+00,4.60404534910062834818e-01,0.0,4.70231759058631140768e-02,2.94928957047237133787e+02,6.38706649827933148344e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2023-06-14',0,3.09686631667859501248e+02,100.0,1.78224506819616692609e+01,100.0,'W13F46C86038',6.91663084299850239311e-01,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','slurry-3','age','replace_now','Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 300 days, so it is due. Going by duty slurry, it lasts 69% as long as a typical one.',NULL,1.82677549318038330737e+02,300.5,1.04525051074715769061e+00,4.60404534910062834818e-01,0.0,7.12935731356865165508e-02,2.45825643528853817094e+02,2.61996031276308869459e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2023-03-06',0,3.09686631667859501248e+02,100.0,1.17822450681961669264e+02,100.0,'W40D05B7A5C6',6.91663084299850239311e-01,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'lamp','007','block','plan','Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR); this one is at 122 days, and its chance of failing before then is 0.8%.',NULL,1.56309113093433126092e+02,122.0,3.18200713256906464465e-02,8.3959961260081383827e-01,7.95945855142209460209e-03,6.50843038507507333501e-03,3.32688216378889308096e+02,4.04991740872048477939e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-02-04','2023-09-01',0,5.68449208855412138055e+01,0.0,NULL,4.0,'WE16DEC174DE',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'lamp','008','block','plan','Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR); this one is at 60 days, and its chance of failing before then is under 0.1%.',NULL,1.56309113093433126092e+02,60.0,3.18200713256906464465e-02,8.3959961260081383827e-01,0.000617373174061393,4.57719141821868688059e-04,3.93693309863442038928e+02,0.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-02-04','2023-11-02',0,5.68449208855412138055e+01,0.0,NULL,4.0,'W67DD5CDE540',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'valve','V-1','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736401644198842e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0,NULL,100.0,'W6C359DD4F75',1.0,0,NULL,NULL,0);
INSERT INTO "recommendations" VALUES(1,'valve','V-2','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736401644198842e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0,NULL,100.0,'W5B924AE4F12',1.0,0,NULL,NULL,0);
INSERT INTO "recommendations" VALUES(1,'valve','V-3','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736401644198842e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0,NULL,100.0,'W5C8E504AAB2',1.0,0,NULL,NULL,0);
INSERT INTO "recommendations" VALUES(1,'valve','V-4','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); this one is at 300 days, and its chance of failing before then is 0.3%.',NULL,3.05865736401644198842e+02,300.0,4.04440624929483905081e-01,0.752733946066817,2.84246182581122204188e-03,1.71395648290464941432e-02,2.58250412523510931351e+02,2.80196313140326225266e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-06','2023-03-07',0,2.86091998141881276741e+02,0.0,NULL,100.0,'WC2671D55D6A',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-1','age','plan','Replace at 286 days, which costs 9.33 EUR per day for a unit against 22.5 EUR for running to failure (59% less, if the fit is exact); this one is at 284 days, and its chance of failing before then is 0.2%.','Kühlhaus',2.8591366945396742949e+02,284.0,9.33087434160880491162e+00,5.85527173879277773593e-01,2.06595628913774963589e-03,3.45103401220676619942e-02,1.90984631309831826223e+02,2.5465748326167101823e+01,1.0,NULL,NULL,NULL,9000.0,NULL,NULL,'2024-01-02','2023-03-23',0,4.0457193283941575144e+02,0.0,NULL,400.0,'WD2A0B05BF4A',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-2','age','plan','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 220 days, and its chance of failing before then is 11%.','Baker''s yard',3.24361381486446305184e+02,220.0,4.03317696655097801539e+00,4.96135766952799595053e-01,1.07473204623228915655e-01,2.9047327623283061837e-02,2.41084852346330706044e+02,2.42087938965732121223e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-04-14','2023-05-26',0,6.10015978672294565407e+01,0.0,NULL,400.0,'WB4E59F21CA6',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-3','age','plan','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 11 days, and its chance of failing before then is 26%.',NULL,3.24361381486446305184e+02,11.0,4.03317696655097801539e+00,4.96135766952799595053e-01,2.59069132707487159716e-01,2.28289027870236284345e-02,3.91554708114544098417e+02,2.42087938965732121223e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-11-09','2023-12-21',0,6.10015978672294565407e+01,0.0,NULL,400.0,'WEA9B5D64D1C',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-4','age','plan','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 65 days, and its chance of failing before then is 23%.',NULL,3.24361381486446305184e+02,65.0,4.03317696655097801539e+00,4.96135766952799595053e-01,2.2642248089785466103e-01,2.5816554815467889633e-02,3.53592613324760293388e+02,2.42087938965732121223e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-09-16','2023-10-28',0,6.10015978672294565407e+01,0.0,NULL,400.0,'WC52FC19A865',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(3,'compressor','C-1','next_opportunity','plan','Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR); this one is at 13,896 hours, so it is due.','Hall 2',2.03091760940575545655e+03,13896.0,4.49046135422844439055e-01,3.04058024423172756911e-01,0.0,1.36711519066899767071e-01,3.01997694924060760971e+03,1.51973772230505431934e+02,16.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2021-07-24',0,9.63009174275619898256e+02,0.0,NULL,500.0,'W2F2BAC77D05',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(3,'compressor','C-2','next_opportunity','plan','Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR); this one is at 24 hours, and its chance of failing before then is 15%.',NULL,2.03091760940575545655e+03,24.0,4.49046135422844439055e-01,3.04058024423172756911e-01,1.51733868701730251205e-01,1.36403054571570692826e-02,6.17671066291288389056e+03,0.0,12.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-06-16','2023-12-30',0,7.2225688070671492367e+02,0.0,NULL,500.0,'W7C3E0FB24DC',1.0,0,NULL,NULL,1);
CREATE TABLE rejected_rows (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT, 
	asset_id TEXT, 
	message TEXT
);
INSERT INTO "rejected_rows" VALUES(1,18,'lamp','009','age is "unreadable". It must be a number.');
CREATE TABLE runs (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	status TEXT, 
	version TEXT, 
	fingerprint TEXT, 
	settings TEXT, 
	message TEXT, 
	classes_computed BIGINT, 
	classes_unchanged BIGINT, 
	classes_failed BIGINT, 
	all_classes BOOLEAN, 
	started_at DATETIME, 
	finished_at DATETIME, 
	as_of DATETIME
, settings_home TEXT, imports_seen TEXT, entry_seen INTEGER, change_seen INTEGER);
INSERT INTO "runs" VALUES(1,'finished','0.4.0','f491c6d63bdef3c46db1358c2e03b46c5a57dbabd3e6fa8a935640c3be300401','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}',NULL,8,0,0,1,'2026-12-24 23:22:50.000000','2026-12-24 23:23:07.000000','2024-01-01 00:00:00.000000','cadc89b13bc4519e','07b30ef58a7b8cfd88dbdca11d1ac520c78b295945ea31b0f64e2120bc8b43f2',0,0);
INSERT INTO "runs" VALUES(2,'finished','0.4.0','46ba479af4f42866a7a827b1d012729acac8672d5104f9a1e6cd2fe54aa912a1','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}',NULL,1,0,0,0,'2026-12-24 23:23:21.000000','2026-12-24 23:23:23.000000','2024-01-01 00:00:00.000000','cadc89b13bc4519e','3a153b1c728d1ea42ac52009b76e8c0846ee1e3ae11194f5f71511693dae4723',1,0);
INSERT INTO "runs" VALUES(3,'finished','0.4.0','e008d860e600332646a5424e677ae2f79c539b2efc278d99e2762c82755b751e','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}',NULL,1,7,0,1,'2026-12-24 23:23:26.000000','2026-12-24 23:23:28.000000','2024-01-01 00:00:00.000000','cadc89b13bc4519e','3a153b1c728d1ea42ac52009b76e8c0846ee1e3ae11194f5f71511693dae4723',1,0);
CREATE TABLE sensitivity (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	shape_basis TEXT, 
	condition_basis TEXT, 
	assumed_shape DOUBLE, 
	assumed_cost_ratio DOUBLE, 
	replace_at DOUBLE, 
	excess_cost DOUBLE, 
	condition_saving DOUBLE, 
	condition_wins BOOLEAN
, note TEXT);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76367261213344583836e+00,4.5,3.48093063542504580713e+02,8.45275671474494671997e-02,2.0264721619497971794e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74134672482440677754e+00,4.5,3.7987403695773036816e+02,2.05646941289896467708e-02,1.52673926745687915662e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.14826934496488135555e+01,4.5,4.37684253161712774745e+02,3.41209595117393238439e-02,1.63781502710671933442e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.2965386899297627111e+01,4.5,4.8560516638481652763e+02,3.01131550922781432433e-01,3.35385361945138571471e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783173580618971252e+01,4.5,4.89305355398760355011e+02,3.37767908502757618904e-01,3.53586620457847389253e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76367261213344583836e+00,9.0,2.78999092008971672374e+02,3.33626575192097485356e-01,3.51579301984331848984e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74134672482440677754e+00,9.0,3.28789448885539627555e+02,1.39578630417023896725e-01,2.41165943536644888922e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.14826934496488135555e+01,9.0,4.07259708427034809122e+02,0.0,1.35248925221695182052e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.2965386899297627111e+01,9.0,4.68432741650655657403e+02,1.65387307350381096426e-01,2.57971088818189864255e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783173580618971252e+01,9.0,4.73053929553007833407e+02,1.96754174356145838942e-01,2.77419629437648529446e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76367261213344583836e+00,18.0,2.28210042396204926262e+02,6.28593855089300879157e-01,4.69019809895520056741e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74134672482440677754e+00,18.0,2.88284956032459319889e+02,2.91406301951170565445e-01,3.30380319910346886835e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.14826934496488135555e+01,18.0,3.81375687315572747598e+02,1.84945782086913812491e-02,1.50951715129193586584e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.2965386899297627111e+01,18.0,4.53306145415172579739e+02,8.55896581934572076022e-02,2.03427309525638366771e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783173580618971252e+01,18.0,4.58707931325922118031e+02,1.10336703205499375712e-01,2.21181221622412604865e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',3.38778821586669520726e+00,4.33333333333333303727e+00,4.17416618966596672654e+02,3.082711610244981415e-04,5.92288368649284135969e-02,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',3.39335553487746954814e+00,4.33333333333333303727e+00,4.17504886356995200472e+02,2.96082258760321792578e-04,0.0592173732913287,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',6.78671106975493909629e+00,4.33333333333333303727e+00,4.77036806871521662292e+02,5.23739855727132219698e-02,1.05773053443872333545e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',1.15760076009992989303e+01,4.33333333333333303727e+00,5.29077536451850505717e+02,2.13628341812878819183e-01,2.24588662499375368852e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',1.35734221395098781921e+01,4.33333333333333303727e+00,5.43421335464811818384e+02,2.80513234517771881115e-01,2.65090628986600407301e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',3.38778821586669520726e+00,8.66666666666666607454e+00,3.25658032925742190865e+02,1.36320302914214597223e-01,1.71834584544218849089e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',3.39335553487746954814e+00,8.66666666666666607454e+00,3.2586238301527021121e+02,1.35750217506282799817e-01,1.71418890132342127685e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',6.78671106975493909629e+00,8.66666666666666607454e+00,4.21825457864769191472e+02,0.0,5.89388242462103306706e-02,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',1.15760076009992989303e+01,8.66666666666666607454e+00,4.92319971376220166803e+02,0.0873309670012885,1.34521866558156677484e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',1.35734221395098781921e+01,8.66666666666666607454e+00,5.11060395935254121015e+02,1.43927218394341860374e-01,1.77341739385572405574e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',3.38778821586669520726e+00,1.73333333333333321495e+01,2.6024502592620075347e+02,3.89206647147113393714e-01,3.2259093513095349337e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',3.39335553487746954814e+00,1.73333333333333321495e+01,2.60505056534220329916e+02,3.87882149236456585938e-01,3.21944463172529116157e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',6.78671106975493909629e+00,1.73333333333333321495e+01,3.77298464500097281877e+02,3.01581316236689822574e-02,8.64886206639465804357e-02,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',1.15760076009992989303e+01,1.73333333333333321495e+01,4.61171856935984806127e+02,2.60000986433670533415e-02,0.0827864665918534,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',1.35734221395098781921e+01,1.73333333333333321495e+01,4.83355680840523348239e+02,6.56540514275081310557e-02,1.16916813206705105798e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'impeller','0.5 × estimate','illustration',1.06269229422268374207e+00,4.5,2.91452351779354576141e+04,8.34972960769375660561e-01,8.49949866847601542829e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','lower bound','illustration',1.53454611133377061271e+00,4.5,5.25902642607657185187e+02,2.32018850231286766216e-01,7.76514834133579467945e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','1 × estimate','illustration',2.12538458844536748415e+00,4.5,3.96808653615805326346e+02,8.30005214970275240204e-02,7.45763800082111516509e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','upper bound','illustration',2.82568693126707781715e+00,4.5,3.84299768965143698547e+02,0.0705333943046651,7.42803037663917198329e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','2 × estimate','illustration',4.25076917689073496831e+00,4.5,4.06319403872109148785e+02,0.0928422211153368,7.48053349537053602347e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','0.5 × estimate','illustration',1.06269229422268374207e+00,9.0,2.7265327150472512584e+03,0.834972890008258,8.49949861061295219855e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','lower bound','illustration',1.53454611133377061271e+00,9.0,2.91549312322918638077e+02,4.77544512035121826443e-03,7.25970674908843927042e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','1 × estimate','illustration',2.12538458844536748415e+00,9.0,2.64842641805838582055e+02,0.0,7.24662062905504278376e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','upper bound','illustration',2.82568693126707781715e+00,9.0,284.878293527426,2.75505281445864724787e-03,7.25418549304042370451e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','2 × estimate','illustration',4.25076917689073496831e+00,9.0,3.33657542491830895405e+02,2.7394967293575156475e-02,7.32003809771613611623e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','0.5 × estimate','illustration',1.06269229422268374207e+00,18.0,8.36944544495249147068e+02,5.73608619961655463725e-01,8.25027688840948902893e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','lower bound','illustration',1.53454611133377061271e+00,18.0,1.74636979984498680101e+02,9.28634101207905793273e-02,7.4805823441004071217e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','1 × estimate','illustration',2.12538458844536748415e+00,18.0,1.84439226077732882913e+02,6.97781142224225270354e-02,7.42621452585401353729e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','upper bound','illustration',2.82568693126707781715e+00,18.0,2.17408556247906972194e+02,2.05074439525112506288e-02,7.30195072337651129856e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'impeller','2 × estimate','illustration',4.25076917689073496831e+00,18.0,279.009773651454,1.4083851178356976419e-03,7.25049299380395417813e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.36304419515564312348e+00,2.25,1.35450704671228345436e+03,6.32661872248488688086e-01,7.03703590204273643493e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.76484325168508959791e+00,2.25,5.84778044924839605304e+02,4.19846479426329688422e-01,6.59292847383718849663e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.72608839031128624696e+00,2.25,3.92648465480714833116e+02,1.17357874889333579915e-01,5.67057375233956939553e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.85149260863574927071e+00,2.25,3.62486199385143493135e+02,7.47915961998635303586e-02,5.49911021943234823439e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',5.45217678062257249393e+00,2.25,3.58967778126517089287e+02,0.0702197290606823,5.47988288739380102754e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.36304419515564312348e+00,4.5,4.73771640612368514665e+02,2.48275707599593609131e-01,0.612463938685597,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.76484325168508959791e+00,4.5,3.0270234898454816629e+02,1.33922065659370925772e-02,5.22641038658786749593e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.72608839031128624696e+00,4.5,2.65210137314496194002e+02,0.0,0.516248148842404,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.85149260863574927071e+00,4.5,2.76135770139399426168e+02,1.24377749000292858738e-03,5.1684908107963145607e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',5.45217678062257249393e+00,4.5,2.9671480052651617143e+02,9.64469157445857483423e-03,5.20869217463794664801e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.36304419515564312348e+00,9.0,2.39059128220976788267e+02,0.00816117978944475,5.20164175277381790607e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.76484325168508959791e+00,9.0,1.85310246478995111372e+02,9.60565574408243083581e-02,5.58643349311184089778e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.72608839031128624696e+00,9.0,1.94938575533638640997e+02,0.0709859573838707,5.48311676896986455176e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.85149260863574927071e+00,9.0,2.22461268807959669405e+02,2.33012800100573791439e-02,5.27263514071983241393e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',5.45217678062257249393e+00,9.0,2.54840491270686015918e+02,1.20901680644114328799e-03,5.16832306703928434643e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'valve','lower bound','illustration',1.83900855317943934252e+00,4.5,3.5644364300905010622e+02,0.0575605797037162,4.33465352828656058647e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','0.5 × estimate','illustration',2.6352322084078370068e+00,4.5,3.22343816068026285388e+02,6.05631561546116081728e-03,4.04462055865892122774e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','1 × estimate','illustration',5.2704644168156740136e+00,4.5,3.58010890272286530933e+02,6.12152417762146239255e-02,4.35416411017669369165e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','2 × estimate','illustration',1.05409288336313480274e+01,4.5,4.13776007519057486671e+02,2.67765938751379550808e-01,5.27401161704294185739e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','upper bound','illustration',1.12284353600719910559e+01,4.5,4.18617198353520734597e+02,2.9285612321495735344e-01,5.36572787082550073378e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','lower bound','illustration',1.83900855317943934252e+00,9.0,2.23132145388835368749e+02,1.5834380012518356473e-01,4.8275744228957184756e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','0.5 × estimate','illustration',2.6352322084078370068e+00,9.0,2.34339802614276266007e+02,1.17006857498535232764e-01,4.63615907223244083645e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','1 × estimate','illustration',5.2704644168156740136e+00,9.0,3.05865736401644255698e+02,0.0,4.00855290115233131587e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','2 × estimate','illustration',1.05409288336313480274e+01,9.0,3.82538875578290628711e+02,1.33547452719791515107e-01,4.7144276276462759867e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','upper bound','illustration',1.12284353600719910559e+01,9.0,3.88882122053234240855e+02,1.56947347937334891199e-01,4.82133123038872235532e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','lower bound','illustration',1.83900855317943934252e+00,18.0,1.46970158256897121874e+02,6.90808249497876669664e-01,6.45645974306846226475e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','0.5 × estimate','illustration',2.6352322084078370068e+00,18.0,1.75672394267774421901e+02,4.25593729486513749904e-01,5.79722681509988513326e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','1 × estimate','illustration',5.2704644168156740136e+00,18.0,2.65043591662546134551e+02,3.73641221361433739645e-02,4.22435481332238182972e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','2 × estimate','illustration',1.05409288336313480274e+01,18.0,3.56128915044903749265e+02,5.68405087436838485359e-02,4.33079348371119388083e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','upper bound','illustration',1.12284353600719910559e+01,18.0,3.63624644589187482777e+02,7.52512782839860339123e-02,4.4278633098585717942e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.21304325414853919617e+00,4.0,8.64666064647207576864e+02,1.02790293977041446993e+00,8.32600223219395751961e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',1.73789771887341815137e+00,4.0,2.92421424718862397193e+02,1.89910414510122915743e-01,7.14709195490102477954e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.42608650829707839235e+00,4.0,2.46251725678380211097e+02,0.0862237449189589,6.8747645129445611456e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.2455177319076753406e+00,4.0,2.44253707626680608192e+02,8.23089973065658231377e-02,6.8634604323247350166e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',4.85217301659415678471e+00,4.0,2.58613878693225615287e+02,0.111687391314788,6.94634928755638592079e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.21304325414853919617e+00,8.0,3.44347519699869451413e+02,3.2388037061031882402e-01,7.43579173023163564337e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',1.73789771887341815137e+00,8.0,1.74569254955861566718e+02,1.17464369672859447746e-04,6.60569371554519446654e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.42608650829707839235e+00,8.0,1.72262163203076596566e+02,0.0,6.60529500549701387157e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.2455177319076753406e+00,8.0,1.87554858669566016258e+02,4.818343724181550769e-03,6.62157342597756271018e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',4.85217301659415678471e+00,8.0,2.16989508654828426874e+02,3.57642788058596394762e-02,6.72251200010801075457e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.21304325414853919617e+00,16.0,1.7035208929717981618e+02,8.24126799621183181443e-05,6.60557474917886633392e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',1.73789771887341815137e+00,16.0,1.11354114649589305938e+02,1.24957793268011041476e-01,6.9823712366653856165e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.42608650829707839235e+00,16.0,1.25417622673808509153e+02,0.0661371302680629,6.81588334359066738699e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.2455177319076753406e+00,16.0,148.118576350087,1.50298139718028078704e-02,6.65556129704256260737e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',4.85217301659415678471e+00,16.0,1.85384095559145436029e+02,3.58745175688968132021e-03,0.661742981285768,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(3,'compressor','0.5 × estimate','illustration',7.40939650540324179495e-01,2.2222222222222223209e+00,NULL,8.91597309553324723907e-02,7.00000000000000066613e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','lower bound','illustration',8.52026388337560836028e-01,2.2222222222222223209e+00,NULL,8.91597309553324723907e-02,7.00000000000000066613e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','1 × estimate','illustration',1.48187930108064835899e+00,2.2222222222222223209e+00,12814.7109593189,6.44088608549071572895e-02,6.93024051843984301157e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','upper bound','illustration',2.27917749534257740862e+00,2.2222222222222223209e+00,6.00810489883408627067e+03,2.23077326002130149618e-03,6.73979358841910736188e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','2 × estimate','illustration',2.96375860216129671798e+00,2.2222222222222223209e+00,5261.59613166158,1.42672598846260711979e-05,6.73256742444371392153e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','0.5 × estimate','illustration',7.40939650540324179495e-01,4.44444444444444464181e+00,NULL,8.91597309553324723907e-02,7.00000000000000066613e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','lower bound','illustration',8.52026388337560836028e-01,4.44444444444444464181e+00,NULL,8.91597309553324723907e-02,7.00000000000000066613e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','1 × estimate','illustration',1.48187930108064835899e+00,4.44444444444444464181e+00,5.31190461862146821652e+03,0.0,6.73252080713400369305e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','upper bound','illustration',2.27917749534257740862e+00,4.44444444444444464181e+00,3.7072476848751712169e+03,2.38971443566882157938e-02,6.80878180891993256551e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','2 × estimate','illustration',2.96375860216129671798e+00,4.44444444444444464181e+00,3.66726369084280531753e+03,2.54756161425129246111e-02,6.8136939177967659198e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','0.5 × estimate','illustration',7.40939650540324179495e-01,8.88888888888889,NULL,8.91597309553324723907e-02,7.00000000000000066613e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','lower bound','illustration',8.52026388337560836028e-01,8.88888888888889,NULL,8.91597309553324723907e-02,7.00000000000000066613e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','1 × estimate','illustration',1.48187930108064835899e+00,8.88888888888889,2.8885231955985304921e+03,7.58584776363182555769e-02,6.9629098428961477829e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','upper bound','illustration',2.27917749534257740862e+00,8.88888888888889,2.55501723606380892316e+03,1.14832848137683907197e-01,7.06908600843230816579e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','2 × estimate','illustration',2.96375860216129671798e+00,8.88888888888889,2.7629377079353716908e+03,8.88636491697689656632e-02,6.99918424555970197786e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
CREATE TABLE wearout_budget_curve (
	plan_id INTEGER NOT NULL, 
	budget DOUBLE, 
	hours DOUBLE, 
	failures DOUBLE, 
	total_cost DOUBLE, 
	delay_cost DOUBLE, 
	jobs_put_off BIGINT
);
INSERT INTO "wearout_budget_curve" VALUES(1,750.0,12.0,1.06674999999999986499e+00,4.52374499924999508944e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,1125.0,12.0,1.06674999999999986499e+00,4.52374499924999508944e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,1500.0,12.0,1.06674999999999986499e+00,4.52374499924999508944e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,1.65000000000000022733e+03,12.0,1.06674999999999986499e+00,4.52374499924999508944e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,2250.0,12.0,1.06674999999999986499e+00,4.52374499924999508944e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,3000.0,12.0,1.06674999999999986499e+00,4.52374499924999508944e+03,0.0,0);
CREATE TABLE wearout_changes (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	asset_class TEXT, 
	setting TEXT NOT NULL, 
	value TEXT, 
	author TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	undoes INTEGER
);
CREATE TABLE wearout_dated_parts (
	decision_id INTEGER NOT NULL, 
	asset_id TEXT NOT NULL, 
	job_id TEXT, 
	fitted_on DATE, 
	PRIMARY KEY (decision_id, asset_id)
);
INSERT INTO "wearout_dated_parts" VALUES(2,'P-2','WB4E59F21CA6','2023-05-26');
CREATE TABLE wearout_effects (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	covariate TEXT, 
	level TEXT, 
	against TEXT, 
	coefficient DOUBLE, 
	life_ratio DOUBLE, 
	life_ratio_lower DOUBLE, 
	life_ratio_upper DOUBLE, 
	step DOUBLE, 
	used BOOLEAN, 
	summary TEXT, 
	why_unused TEXT
);
INSERT INTO "wearout_effects" VALUES(1,'impeller','duty','water','slurry',9.58869037077100694332e-01,2.60874441119693090129e+00,1.78493344338822690353e+00,3.81277376372795107073e+00,1.0,1,'With duty water in place of slurry, it lasts 2.6 times as long (1.8 to 3.8).',NULL);
CREATE TABLE wearout_entries (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT NOT NULL, 
	event TEXT, 
	date DATE, 
	meter DOUBLE, 
	cost DOUBLE, 
	known TEXT, 
	author TEXT NOT NULL, 
	made_at DATETIME NOT NULL, 
	undoes INTEGER
);
INSERT INTO "wearout_entries" VALUES(1,'pump-seal','P-3','preventive','2023-10-02',NULL,NULL,'[19712.0, 19525.0, 18922.0, 18415.0, 18396.0, 18020.0, 17586.0, 17141.0, 16801.0]','Planning','2026-12-24 23:23:21.000000',NULL);
CREATE TABLE wearout_history (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	policy TEXT, 
	replace_at DOUBLE, 
	cost_rate DOUBLE, 
	saving DOUBLE, 
	confidence TEXT, 
	n_failures BIGINT, 
	preventive_cost DOUBLE, 
	failure_cost DOUBLE, 
	base_run INTEGER, 
	assets BLOB
);
INSERT INTO "wearout_history" VALUES(1,'pump-seal','age',365.0,2.47860123360521100721e+00,3.77194288778082364999e-01,'high',28,400.0,1600.0,2,X'789CAB562ACF2CC9C82F2D51B28A8ED551CACD2F4A05B2804C2404144FCE48CC4B4F2D06492929E9C0105052A928B520273139353E2FBF1C45C2C8CC4CCFC8D0D2C2D0D2C8C2DCDCC2D0D054C7D8CC54CF0099042AD335D43181A2D8D85A005C2F2530');
INSERT INTO "wearout_history" VALUES(1,'compressor','next_opportunity',2.87801283593336393101e+03,4.20289951357637525664e-01,2.97997975526146818836e-01,'low',10,900.0,4000.0,3,X'789CAB562ACF2CC9C82F2D51B28A8ED551CACD2F4A05B2804C2404144FCE48CC4B4F2D06492929E92829018561B49185B9859E81A19185B1A9A5B1B1B199890E86085095818EAEA199796C6C2D00485B1DE6');
CREATE TABLE wearout_plant (
	id TEXT NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "wearout_plant" VALUES('f0f40115d4c84435ad8cf842bba09f50');
CREATE TABLE wearout_schedule (
	plan_id INTEGER NOT NULL, 
	asset_class TEXT, 
	asset_id TEXT, 
	due_date DATE, 
	scheduled_date DATE, 
	cost DOUBLE, 
	hours DOUBLE, 
	delay_cost DOUBLE, 
	reason TEXT, 
	job_id TEXT
);
INSERT INTO "wearout_schedule" VALUES(1,'impeller','slurry-1','2024-03-23','2024-03-23',100.0,NULL,0.0,NULL,'WD9CCB2E6F76');
INSERT INTO "wearout_schedule" VALUES(1,'impeller','slurry-2','2024-01-01','2024-01-01',100.0,NULL,0.0,NULL,'W13F46C86038');
INSERT INTO "wearout_schedule" VALUES(1,'impeller','slurry-3','2024-01-01','2024-01-01',100.0,NULL,0.0,NULL,'W40D05B7A5C6');
INSERT INTO "wearout_schedule" VALUES(1,'lamp','008','2024-02-04','2024-02-04',4.0,NULL,0.0,NULL,'W67DD5CDE540');
INSERT INTO "wearout_schedule" VALUES(1,'pump-seal','P-1','2024-01-02','2024-01-02',400.0,4.0,0.0,NULL,'WD2A0B05BF4A');
INSERT INTO "wearout_schedule" VALUES(1,'valve','V-4','2024-01-06','2024-01-06',100.0,NULL,0.0,NULL,'WC2671D55D6A');
CREATE TABLE wearout_signals (
	run_id INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	signal TEXT, 
	used BOOLEAN, 
	weight DOUBLE, 
	direction TEXT, 
	why_unused TEXT
);
INSERT INTO "wearout_signals" VALUES(1,'fan-bearing','temperature',1,1.86104209049410856957e-01,'rises',NULL);
INSERT INTO "wearout_signals" VALUES(1,'fan-bearing','vibration',1,8.13895790950589170797e-01,'rises',NULL);
CREATE TABLE wearout_spares (
	plan_id INTEGER NOT NULL, 
	asset_class TEXT, 
	stock BIGINT, 
	fill_rate DOUBLE, 
	demand_per_year DOUBLE, 
	stock_for_failures BIGINT, 
	failure_fill_rate DOUBLE, 
	failures_per_year DOUBLE, 
	planned_per_year DOUBLE, 
	poisson_stock BIGINT, 
	lead_time DOUBLE, 
	target_fill_rate DOUBLE, 
	units BIGINT
);
INSERT INTO "wearout_spares" VALUES(1,'pump-seal',3,9.9131692224532264035e-01,5.31692525715351305137e+00,2,9.89207621725717189953e-01,1.35381240328671181849e+00,3.96311285386680101083e+00,3,45.0,0.95,4);
CREATE TABLE wearout_told (
	receiver TEXT NOT NULL, 
	state TEXT NOT NULL, 
	PRIMARY KEY (receiver)
);
CREATE TABLE wearout_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT wearout_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "wearout_version" VALUES('0007');
CREATE INDEX ix_lifetimes_class ON lifetimes (asset_class);
CREATE INDEX ix_events_class ON events (asset_class);
CREATE INDEX ix_assets_class ON assets (asset_class);
CREATE INDEX ix_classes_class ON classes (asset_class);
CREATE INDEX ix_readings_class ON readings (asset_class);
CREATE INDEX ix_class_results_result ON class_results (asset_class, run_id);
CREATE INDEX ix_fits_result ON fits (asset_class, run_id);
CREATE INDEX ix_mode_fits_result ON mode_fits (asset_class, run_id);
CREATE INDEX ix_policy_results_result ON policy_results (asset_class, run_id);
CREATE INDEX ix_sensitivity_result ON sensitivity (asset_class, run_id);
CREATE INDEX ix_recommendations_result ON recommendations (asset_class, run_id);
CREATE INDEX ix_findings_result ON findings (asset_class, run_id);
CREATE VIEW current_mode_fits AS SELECT t.run_id, t.asset_class, t.failure_mode, t.distribution, t.used, t.shape, t.scale, t.shape_lower, t.shape_upper, t.scale_lower, t.scale_upper, t.b10, t.b10_lower, t.b10_upper, t.mean_life, t.n_failures, h.error IS NOT NULL AS stale FROM mode_fits t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_findings AS 
SELECT t.run_id, COALESCE(NULLIF(t.asset_class, ''), t.about_class) AS asset_class,
    t.asset_id, t.code, t.severity, t.message
FROM findings t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id
UNION ALL
SELECT checked_by, asset_class, NULL, 'class_failed', 'error', error
FROM heads WHERE error IS NOT NULL;
CREATE VIEW current_sensitivity AS SELECT t.run_id, t.asset_class, t.shape_basis, t.condition_basis, t.assumed_shape, t.assumed_cost_ratio, t.replace_at, t.excess_cost, t.condition_saving, t.condition_wins, h.error IS NOT NULL AS stale, t.note FROM sensitivity t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_policies AS SELECT t.run_id, t.asset_class, t.policy, t.rule, t.recommended, t.replace_at, t.cost_rate, t.failure_rate, t.planned_rate, t.saving, t.failure_share, t.purchase_age, h.error IS NOT NULL AS stale, t.timing, t.job_cost, t.days_to_block FROM policy_results t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE INDEX ix_wearout_effects_result ON wearout_effects (asset_class, run_id);
CREATE VIEW current_effects AS SELECT t.run_id, t.asset_class, t.covariate, t.level, t.against, t.coefficient, t.life_ratio, t.life_ratio_lower, t.life_ratio_upper, t.step, t.used, t.summary, t.why_unused, h.error IS NOT NULL AS stale FROM wearout_effects t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE INDEX ix_wearout_signals_result ON wearout_signals (asset_class, run_id);
CREATE VIEW current_signals AS SELECT t.run_id, t.asset_class, t.signal, t.used, t.weight, t.direction, t.why_unused, h.error IS NOT NULL AS stale FROM wearout_signals t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_fits AS SELECT t.run_id, t.asset_class, t.distribution, t.shape_source, t.selected, t.shape, t.scale, t.shape_lower, t.shape_upper, t.scale_lower, t.scale_upper, t.b10, t.b10_lower, t.b10_upper, t.mean_life, t.log_likelihood, t.aic, t.own_shape, t.own_scale, t.n_failures, t.n_censored, h.error IS NOT NULL AS stale, t.threshold, t.early_shape, t.early_scale, t.early_share, t.pooled_shape, t.pooled_scale FROM fits t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_schedule AS SELECT p.run_id, t.plan_id, t.asset_class, t.asset_id, t.due_date, t.scheduled_date, t.cost, t.hours, t.delay_cost, t.reason, t.job_id FROM wearout_schedule t JOIN plans p ON p.id = t.plan_id WHERE p.id = (SELECT MAX(id) FROM plans);
CREATE VIEW current_spares AS SELECT p.run_id, t.plan_id, t.asset_class, t.stock, t.fill_rate, t.demand_per_year, t.stock_for_failures, t.failure_fill_rate, t.failures_per_year, t.planned_per_year, t.poisson_stock, t.lead_time, t.target_fill_rate, t.units FROM wearout_spares t JOIN plans p ON p.id = t.plan_id WHERE p.id = (SELECT MAX(id) FROM plans);
CREATE VIEW current_budget_curve AS SELECT p.run_id, t.plan_id, t.budget, t.hours, t.failures, t.total_cost, t.delay_cost, t.jobs_put_off FROM wearout_budget_curve t JOIN plans p ON p.id = t.plan_id WHERE p.id = (SELECT MAX(id) FROM plans);
CREATE VIEW current_classes AS SELECT t.run_id, t.asset_class, t.unit, t.policy, t.reason, t.confidence, t.confidence_reason, t.lifetime_source, t.condition_basis, t.replace_at, t.replace_at_lower, t.replace_at_upper, t.cost_rate, t.saving, t.saving_lower, t.saving_upper, t.probability_of_saving, t.other_distribution_excess, t.saving_per_year, t.current_interval, t.saving_over_current_per_year, t.preventive_cost, t.failure_cost, t.cost_ratio, t.cost_ratio_lower, t.cost_ratio_upper, t.life_fraction, t.failure_probability, t.condition_limit, t.break_even_monitoring_cost, t.within_1_percent_from, t.within_1_percent_to, t.within_5_percent_from, t.within_5_percent_to, t.oldest_age, t.laplace_statistic, t.n_assets, t.n_failures, t.as_of, h.error IS NOT NULL AS stale, t.expected_saving, t.expected_saving_per_year, t.records_end, t.observed_failures_per_year, t.expected_failures_per_year, t.currency, t.current_policy, t.current_practice, t.current_cost_rate, t.current_cost_per_year, t.spent_rate, t.spent_per_year, t.expected_saving_over_current, t.expected_saving_over_current_per_year, t.saving_over_current_per_year_lower, t.saving_over_current_per_year_upper, t.catch_up_cost, t.payback_years, t.position_variance, t.path_model, t.discount_rate FROM class_results t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_recommendations AS 
SELECT t.run_id, t.asset_class, t.asset_id, t.policy, t.action, t.reason, t.location, t.replace_at, t.current_age, t.cost_rate, t.saving, t.failure_risk, t.risk_30_days, t.remaining_life, t.cost_of_waiting, t.usage_per_day, t.predicted_failure_age, t.predicted_failure_lower, t.own_preventive_cost, t.own_failure_cost, t.own_block_cost, t.own_repair_cost, t.due_date, t.fitted_on, c.unit, c.confidence, h.error IS NOT NULL AS stale,
    d.decision AS review_decision, d.reviewer, d.note AS review_note, d.decided_at AS reviewed_at,
    d.policy AS override_policy, d.due_date AS override_due_date,
    COALESCE(d.policy, t.policy) AS effective_policy,
    CASE WHEN d.due_date IS NOT NULL AND NOT COALESCE(t.fitted_on > d.seen_as_of
    OR (t.job_id <> s.job_id AND COALESCE(t.fitted_on > s.fitted_on, TRUE)), FALSE) THEN d.due_date
        WHEN d.decision = 'reject' THEN NULL
        WHEN d.policy <> t.policy THEN CASE WHEN COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at * COALESCE(t.life_ratio, 1) + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END) <= 0 THEN DATE(c.as_of)
            WHEN COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at * COALESCE(t.life_ratio, 1) + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END) < 73000 THEN DATE(JULIANDAY(DATE(c.as_of)) + CAST(COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at * COALESCE(t.life_ratio, 1) + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END) AS INTEGER)) END
        ELSE t.due_date END AS effective_due_date,
    CASE WHEN d.id IS NULL THEN FALSE
    WHEN d.due_date IS NOT NULL AND COALESCE(t.fitted_on > d.seen_as_of
    OR (t.job_id <> s.job_id AND COALESCE(t.fitted_on > s.fitted_on, TRUE)), FALSE) THEN TRUE
    WHEN d.asset_id IS NULL THEN COALESCE(
        d.seen_policy <> c.policy
        OR (d.seen_replace_at IS NULL) <> (c.replace_at IS NULL)
        OR ABS(c.replace_at - d.seen_replace_at) > 0.1 * d.seen_replace_at, FALSE)
    ELSE COALESCE(
        d.seen_policy <> t.policy
        OR (d.seen_replace_at IS NULL) <> (t.replace_at IS NULL)
        OR ABS(t.replace_at - d.seen_replace_at) > 0.1 * d.seen_replace_at
        OR (t.action = 'replace_now' AND d.seen_action <> 'replace_now')
        OR t.current_age < 0.9 * d.seen_age, FALSE)
    END AS needs_review,
    t.age_estimated, t.expected_saving_over_current_per_year, t.catch_up_cost,
    CASE WHEN d.due_date IS NOT NULL AND NOT COALESCE(t.fitted_on > d.seen_as_of
    OR (t.job_id <> s.job_id AND COALESCE(t.fitted_on > s.fitted_on, TRUE)), FALSE) THEN CASE WHEN d.due_date <= DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads)))) THEN 'replace_now' ELSE 'plan' END
        WHEN d.decision = 'reject' THEN 'keep'
        WHEN d.policy <> t.policy THEN CASE WHEN d.policy = 'condition' THEN 'monitor'
            WHEN p.timing = 'deadline' AND COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at * COALESCE(t.life_ratio, 1) + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END) <= (JULIANDAY(DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))))) - JULIANDAY(DATE(c.as_of))) THEN 'replace_now'
            WHEN p.timing IS NOT NULL OR (p.replace_at IS NOT NULL AND d.policy LIKE 'block%')
                THEN 'plan'
            ELSE 'keep' END
        WHEN t.due_date < DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads)))) AND NOT EXISTS (SELECT 1 FROM policy_results o WHERE o.asset_class = t.asset_class
        AND o.run_id = t.run_id AND o.policy = t.policy AND o.timing = 'earliest') THEN 'replace_now'
        ELSE t.action END AS effective_action,
    CASE WHEN d.due_date IS NOT NULL AND NOT COALESCE(t.fitted_on > d.seen_as_of
    OR (t.job_id <> s.job_id AND COALESCE(t.fitted_on > s.fitted_on, TRUE)), FALSE) THEN CASE WHEN d.due_date <= DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads)))) THEN (JULIANDAY(DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))))) - JULIANDAY(d.due_date)) END
        WHEN d.decision = 'reject' THEN NULL
        WHEN d.policy <> t.policy THEN
            CASE WHEN p.timing = 'deadline' AND COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at * COALESCE(t.life_ratio, 1) + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END) <= (JULIANDAY(DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))))) - JULIANDAY(DATE(c.as_of))) THEN (JULIANDAY(DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))))) - JULIANDAY(DATE(c.as_of))) - COALESCE(p.days_to_block, CASE WHEN p.timing IS NOT NULL
    THEN (p.replace_at * COALESCE(t.life_ratio, 1) + COALESCE(p.purchase_age, 0) - t.current_age) / NULLIF(t.usage_per_day, 0)
    END) END
        WHEN t.action = 'replace_now' THEN t.days_overdue + (JULIANDAY(DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))))) - JULIANDAY(DATE(c.as_of)))
        WHEN t.due_date < DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads)))) AND NOT EXISTS (SELECT 1 FROM policy_results o WHERE o.asset_class = t.asset_class
        AND o.run_id = t.run_id AND o.policy = t.policy AND o.timing = 'earliest') THEN (JULIANDAY(DATE(MAX(c.as_of, (SELECT as_of FROM runs WHERE id = (SELECT MAX(checked_by) FROM heads))))) - JULIANDAY(t.due_date))
        END AS days_overdue,
    CASE WHEN d.due_date IS NOT NULL AND NOT COALESCE(t.fitted_on > d.seen_as_of
    OR (t.job_id <> s.job_id AND COALESCE(t.fitted_on > s.fitted_on, TRUE)), FALSE) AND d.asset_id IS NOT NULL AND (COALESCE(d.policy, t.policy) LIKE 'block%'
        OR COALESCE(d.policy, t.policy) = 'next_opportunity')
            THEN COALESCE(t.own_preventive_cost, c.preventive_cost, t.job_cost)
        WHEN t.job_cost IS NOT NULL AND NOT COALESCE(d.policy <> t.policy, FALSE) THEN t.job_cost
        WHEN COALESCE(d.policy, t.policy) LIKE 'block%' THEN COALESCE(t.own_block_cost, p.job_cost)
        WHEN p.purchase_age IS NOT NULL OR d.policy = 'next_opportunity' THEN p.job_cost
        ELSE COALESCE(t.own_preventive_cost, c.preventive_cost) END AS job_cost,
    t.job_id, t.life_ratio, t.bad_actor, t.excess_cost_per_year, t.job_hours, t.in_service
FROM recommendations t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id
JOIN class_results c ON c.asset_class = h.asset_class AND c.run_id = h.run_id

LEFT JOIN (
    SELECT id, asset_class, asset_id, decision FROM decisions WHERE id IN (
        SELECT MAX(id) FROM decisions WHERE asset_id IS NOT NULL GROUP BY asset_class, asset_id)
) own ON own.asset_class = t.asset_class AND own.asset_id = t.asset_id
LEFT JOIN (
    SELECT id, asset_class, decision FROM decisions WHERE id IN (
        SELECT MAX(id) FROM decisions WHERE asset_id IS NULL GROUP BY asset_class)
) shared ON shared.asset_class = t.asset_class
LEFT JOIN decisions d ON d.id = CASE
    WHEN shared.decision = 'accept' AND own.decision <> 'accept' THEN own.id
    WHEN own.id IS NULL OR shared.id > own.id THEN shared.id ELSE own.id END
LEFT JOIN wearout_dated_parts s ON s.decision_id = d.id AND s.asset_id = t.asset_id

LEFT JOIN policy_results p ON d.policy IS NOT NULL
    AND p.asset_class = h.asset_class AND p.run_id = h.run_id AND p.policy = d.policy;
CREATE VIEW current_plan AS SELECT p.run_id, t.* FROM plan_rows t JOIN plans p ON p.id = t.plan_id WHERE p.id = (SELECT MAX(id) FROM plans);
CREATE INDEX ix_wearout_history_result ON wearout_history (asset_class, run_id);
CREATE INDEX ix_wearout_events_ruled ON events (import_id) WHERE wording IS NOT NULL;
CREATE INDEX ix_wearout_schedule_class ON wearout_schedule (asset_class);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('imports',9);
INSERT INTO "sqlite_sequence" VALUES('runs',3);
INSERT INTO "sqlite_sequence" VALUES('decisions',4);
INSERT INTO "sqlite_sequence" VALUES('wearout_entries',1);
INSERT INTO "sqlite_sequence" VALUES('plans',1);
COMMIT;
