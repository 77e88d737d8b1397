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
INSERT INTO "class_results" VALUES(1,'belt','days','age','Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day for a unit against 1.57 EUR).','low','it rests on 3 failures; within the bounds it could cost 65% more than the best','failures','illustration','1a3b4d65090e95a7c40760b130c2dda115702bc41cf38b654c94b6d431202cd8','{"lifetime": [["weibull", 11.482693449648814, 598.9241753212832]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [22.542852909874817, 20.54475619702937, 18.134084484592734, 15.020064346621657, 11.482693449648814, 8.724725100058095, 6.907011489194918, 5.570457229776453, 4.457803710235373, 3.7670929543834433, 4.7508625863312135, 7.476519015978238, 11.482693449648814, 17.51260455003563, 23.731992919702684, 24.155804702218862], [603.2043104428531, 594.5090354154484, 584.4074109900768, 570.2503962905511, 551.2306919818232, 533.6541794201562, 521.5828194471799, 515.3428005217264, 521.194796409351, 574.4651145068876, 676.005285070396, 693.9349431857086, 676.0872563748375, 651.1322302715155, 627.2963431851648, 612.825570147812]], "rivals": ["gamma", "lognormal"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "1a3b4d65090e95a7c40760b130c2dda115702bc41cf38b654c94b6d431202cd8", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "ae12b1ca1e2a87fa8d8cc99549c0f60133095d18795c36284e5622027bb56611", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[3], 17959.0, [], []]], "choice": ["age", 407.2597084274432], "failures": 3, "unit": "days"}}',4.07259708427443172223e+02,2.43291329994079148953e+02,5.0382329788496480207e+02,2.69095598315067241479e-01,8.28681163320752589562e-01,5.41389217933078925604e-01,8.54424259953674547496e-01,0.999819748750203,0.0651267933640638,4.75421884152637460371e+02,NULL,4.75421884152637460371e+02,100.0,900.0,9.0,1.09020467644927898653e+00,NULL,0.75,0.0,NULL,3.63948904540017104114e-02,3.88535282625942613773e+02,4.24355411266441194572e+02,3.63015648950041907032e+02,4.43481056894010521301e+02,646.375,NULL,1,3,NULL,'2024-01-01 00:00:00',5.38265044229601863357e-01,3.08807527946775906002e+02,'2024-01-01',8.28231292517006889575e-01,0.621482134399737,'EUR','run_to_failure','Today''s practice is running to failure, going by 4 failures.',1.57072977806219227225e+00,5.73709051437215748585e+02,NULL,NULL,5.38265044229601863357e-01,3.08807527946775849168e+02,3.08807527946775849168e+02,5.41667166521885292242e+02,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'compressor','hours','next_opportunity','Repair each failure and replace at the first opportunity after 2,878 hours, which is expected to save 23% against today''s practice of running to failure (28% if the fit is exact: 0.42 EUR per hour for a unit against 0.587 EUR).','low','within the bounds it could cost 104% more than the best','failures','illustration','d74b9d581918b2566629501bd8f48cef8a724138ba6022b0a90b7c826efcc41f','{"lifetime": [["weibull", 1.3548849214379082, 7290.591875318596]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 3474.0, "currency": "EUR", "present_ages": [9768.0, 13896.0], "repair_reach": 20844.0, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [2.108571590911832, 2.0016636643361667, 1.8399581760386676, 1.6150225631427295, 1.3548849214379082, 1.1334736471728313, 0.9716952316699367, 0.8514566092799393, 0.7664522584828469, 0.7509860888556993, 0.8646991131983289, 1.0786093344041825, 1.354884921437908, 1.6967401690743122, 2.0237506523610604, 2.1451801032183884], [6967.903617837562, 6390.748885443059, 5851.921258445277, 5300.509432865964, 4815.74879750685, 4554.111867736492, 4565.331180999727, 4922.459487862973, 5995.831227074115, 8689.492608445653, 12062.316253820254, 13009.322730164815, 12141.003890255495, 10555.098732046406, 8891.556160490696, 7718.188314464624]], "rivals": ["gamma"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "d74b9d581918b2566629501bd8f48cef8a724138ba6022b0a90b7c826efcc41f", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "441160c92199a5dabdb545df331220f0f12556e899740ec7e8f97fd2453879a2", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["next_opportunity", 2878.012835568561], "failures": 10, "unit": "hours"}}',2.87801283556856105864e+03,1.06178000750915362004e+03,NULL,4.20289951356394297921e-01,2.97997975526648084532e-01,-2.28429237381073679813e-02,3.75232247062177837193e-01,9.59297103645277315919e-01,5.96166897696148723184e-04,1.82461907890912107179e+03,NULL,1.70626187996866337929e+03,900.0,4000.0,4.44444444444444464181e+00,2.73364838504774088079e+00,NULL,0.75,0.0,NULL,2.40679379005823285142e-01,1.73632436179579030975e+03,4.39814964838403193439e+03,6.99719298755905356286e+02,7015.31789999929,13896.0,-7.7383518823461183711e-01,2,10,NULL,'2024-01-01 00:00:00',2.52097098831366328575e-01,1.54357148048549765919e+03,'2024-01-01',1.25,1.24999999166444708542e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 10 failures (20% of them repaired).',5.87128895325169430918e-01,6.00456721249050769974e+03,NULL,NULL,2.3492678614772791179e-01,1.41063367743841627083e+03,-4.42610022561776133903e+02,2.22106281560238767269e+03,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'fan-bearing','days','condition','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR).','medium','it rests on 6 failures; see the finding condition_in_doubt','failures','measured','8c734113cd42b029d8dfdc7d89abbfb3b260215014de49b4f99a5985ee95380b','{"lifetime": [["weibull", 6.786711069754939, 737.4390548078364]], "terms": {"preventive_cost": 600.0, "failure_cost": 5200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0, "life_fraction": 1.0, "failure_probability": 0.06143527248070309}, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [11.19851954669859, 10.490716618415277, 9.531355074068253, 8.253298120078814, 6.786711069754939, 5.563508041112622, 4.699411113272471, 4.061687700022046, 3.578864864732631, 3.396439951303041, 3.950057743779841, 5.166532673882873, 6.786711069754937, 8.88437041606919, 10.973032965795129, 11.573532963411473], [746.0580579811552, 729.2719589198007, 711.2269986613406, 689.1508153848999, 664.5570439468582, 645.9094895474628, 637.6286882787276, 641.097320732162, 664.9350371733763, 732.2235780859063, 820.2877675164265, 851.5925891012995, 844.8293983913892, 821.7919384874833, 791.1158833073083, 765.160130748354]], "rivals": ["gamma", "lognormal"], "paths": {"noise": 0.0009395814417036384, "trend": 30.26543944154797, "caution": 1.0, "level": 1.8397861242070608, "level_spread": 0.0, "transform": {"power": 1.0, "proportional": false, "size": 0.37813890174107184, "sign": 1.0}, "mean": [-1.1522933890070817, 0.004289387800936659], "cover": [[3.1243631655154606e-05, -2.7559511093689417e-06], [-2.7559511093689425e-06, 7.13663275061544e-07]]}, "index": {"parts": {"temperature": [41.44166666666667, 21.65833333333333, 90.0, 0.050445104529431774, 0.18610420904941086, 100.0], "vibration": [2.265, 4.5, 90.0, 0.02851993904129438, 0.8138957909505892, 100.0]}, "unused": {}}, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "8c734113cd42b029d8dfdc7d89abbfb3b260215014de49b4f99a5985ee95380b", "settings": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}, "own_unit": false}, "records": "343043e73cf1056a534829dd6f4535ae1942c51b62ad43d0c7b5a2737e1dd1a4", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["condition", null], "failures": 6, "unit": "days"}}',NULL,NULL,NULL,1.57214031575730572853e+00,7.91778709357976784311e-01,7.85812976391475404014e-01,7.96969270523214201595e-01,0.9999,0.0,6.55060586369540760656e+03,NULL,6.55060586369540760656e+03,600.0,5200.0,8.66666666666666607454e+00,1.6950720107996313235e+00,1.21573804689811737489e+01,1.0,6.14352724807030875497e-02,NULL,3.4846341996478757963e-01,NULL,NULL,NULL,NULL,869.0,1.02324001147587817506e+00,3,6,NULL,'2024-01-01 00:00:00',7.90619148687745409986e-01,6.54101249519995053566e+03,'2024-01-01',1.20279912184412718367e+00,1.20279911382475690473e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 6 failures.',7.55033412246084889574e+00,8.27327861468647461108e+03,NULL,NULL,7.90619148687745409986e-01,6541.01249519995,5.50662853362182340768e+03,7.81820220370263632486e+03,0.0,0.0,NULL,'line',NULL);
INSERT INTO "class_results" VALUES(1,'gearbox','days','undecided','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.','none',NULL,NULL,NULL,'22d13a10613918c6e0670e9be1808156621c59a2db59e8dc55ad19a6e1b63de7','{"lifetime": null, "terms": {"preventive_cost": 3000.0, "failure_cost": 20000.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "22d13a10613918c6e0670e9be1808156621c59a2db59e8dc55ad19a6e1b63de7", "settings": {"unit": "days", "preventive_cost": 3000.0, "failure_cost": 20000.0, "own_unit": true}, "records": "fdd61b2fa44d58039e28655411931308e8338dfab901da99f3bd2bb0a59d62b6", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["undecided", null], "failures": 0, "unit": "days"}}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,1,0,NULL,'2024-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,'EUR',NULL,'Today''s practice is unknown: no job is on record. Set `current_policy` or `current_interval`.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'impeller','days','age','Each asset has advice for its own life. For a typical one: replace at 265 days, which is expected to save 43% against running to failure (46% if the fit is exact: 0.719 EUR per day for a unit against 1.32 EUR), with costs discounted at 8% a year.','medium','within the bounds it could cost 22% more than the best','failures','illustration','ee139eee94f2cd97dca0d7731b22b26defed15a931ea63a9b243135504497249','{"lifetime": [["weibull", 2.1253845884453675, 732.0023191248406]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": 0.08, "discount": 0.00021070784705305495}, "edge": ["weibull", [2.8112262715502947, 2.723491405755701, 2.5733449072750982, 2.365419279266867, 2.1253845884453675, 1.9081065471343714, 1.7405626888098986, 1.6186875017702294, 1.5448399760141525, 1.5500850736109864, 1.6685029877099005, 1.8730050434451377, 2.125384588445367, 2.4096318476260716, 2.673932055772995, 2.812371767368392], [752.6593981493446, 715.211208842343, 679.2107257866813, 643.6424973582369, 613.5763592393372, 597.4725954076453, 598.5846128166962, 618.6499057508278, 664.9031368035983, 744.2902283846307, 830.9031602064548, 882.551278584919, 895.5649288529025, 879.3075265711728, 841.0675082528709, 794.7639002125711]], "rivals": ["gamma", "lognormal", "weibull3"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "ee139eee94f2cd97dca0d7731b22b26defed15a931ea63a9b243135504497249", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "covariates": ["duty"], "discount_rate": 0.08, "own_unit": false}, "records": "9d746d4a5f6c78c5b3c39dcb4cbd8cf21c827a43aadd866aa68e43a8b846c405", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 264.8426418092736], "failures": 24, "unit": "days"}}',2.64842641809273573018e+02,1.48559305384578749448e+02,3.26735998655600326403e+02,7.1875614908944907011e-01,4.55032841693363332424e-01,2.29107456924768637662e-01,6.24836204843740361525e-01,9.98372179557199812549e-01,1.20793068032474248951e-02,1.31632748798481975425e+03,NULL,1.31632748798481975425e+03,100.0,900.0,9.0,1.65832308012758478099e+00,NULL,0.75,0.0,NULL,5.20855313725176349848e-01,2.30684808922814113432e+02,3.04395303070778311393e+02,1.94841972786128025067e+02,3.62114871482023488631e+02,2415.3,NULL,6,24,NULL,'2024-01-01 00:00:00',4.33111760157383784974e-01,1.25294226074059952228e+03,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 24 failures.',1.31889809896585830095e+00,2.89151915886014467113e+03,NULL,NULL,4.33280377361019597426e-01,1.25283851229754145605e+03,6.65072834340504300595e+02,1975.18467727317,200.0,1.59637493608993735749e-01,NULL,NULL,0.08);
INSERT INTO "class_results" VALUES(1,'lamp','days','block','Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR).','medium','it rests on 14 failures; within the bounds it could cost 23% more than the best','failures','illustration','cc130553ee0a97cc14a38f810fc545c201675a5b83cd6cc5545cb8eb8a1a861e','{"lifetime": [["gamma", 7.1987401667408815, 63.021723388883295]], "terms": {"preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["gamma", [13.908840563261807, 13.363236373072855, 11.736404616839192, 9.376531017211416, 7.1987401667408815, 5.554430596141234, 4.3375153159781, 3.4915212221976217, 3.153927556268312, 3.4147717789148877, 4.1409150223341165, 5.329875814921721, 7.19874016674088, 9.769590853639452, 12.126273814408, 13.501258273537733], [32.346966495098606, 32.10554516152179, 34.74206160856508, 41.46476870790147, 52.31706913997792, 67.104597943465, 87.4336246384954, 115.72216648391067, 144.5849092930083, 150.73708729567858, 133.1924762463499, 105.70068529967949, 76.86263192728222, 53.90272041369629, 40.956393848964595, 34.92407014213129]], "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "cc130553ee0a97cc14a38f810fc545c201675a5b83cd6cc5545cb8eb8a1a861e", "settings": {"unit": "days", "distribution": "gamma", "preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "family": "lighting", "last_block": "2023-09-01T00:00:00", "own_unit": true}, "records": "dfdffd9238491df38a408d256888841ce7cdee04f59fc28970e13d86fb10259a", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["block", 156.30911309343313], "failures": 14, "unit": "days"}}',1.56309113093433126092e+02,95.4508070531835,2.14502443264783266836e+02,3.18200713256906464465e-02,8.3959961260081383827e-01,0.639101519659308,8.75807286995720191136e-01,0.9999,1.96280436717024553416e-02,1.21671310484649779941e+02,NULL,1.21671310484649779941e+02,20.0,90.0,4.5,4.22347958733018835619e-01,NULL,0.75,0.0,NULL,-2.6958896945890681307e-02,1.44981894726595783142e+02,1.67903409552922113336e+02,1.31385569792536216482e+02,1.82598859283151170986e+02,893.0,NULL,2,14,NULL,'2024-01-01 00:00:00',7.84523045962353116067e-01,1.13689841771082427617e+02,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 14 failures.',0.198379017916587,1.44915872588066804377e+02,NULL,NULL,7.84523045962353116067e-01,1.13689841771082427617e+02,8.79459050327107547638e+01,1.4614699858018707346e+02,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'pump-seal','days','age','Leave today''s interval, and replace at 365 days, at 2.48 EUR per day for a unit: that is only 0.3% above the best, which is to replace at 351 days.','high','it rests on 28 failures; within the bounds it could cost 5.7% more than the best','modes','illustration','b5b97f97330e41a29396690a19fb076d62fffa85d2a14e62c08777ac82b12a30','{"lifetime": [["weibull", 1.1814540763118466, 924.665228513708], ["gamma", 34.88997867979711, 14.325898877435236]], "terms": {"preventive_cost": 400.0, "failure_cost": 1600.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "b5b97f97330e41a29396690a19fb076d62fffa85d2a14e62c08777ac82b12a30", "settings": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0, "own_unit": false}, "records": "818bb0c2d5b909854840e979f0a0aa16d374d4bb7e82ff30db66d446f7a494ba", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["age", 365.0], "failures": 28, "unit": "days"}}',365.0,2.99862929211783352922e+02,3.93276224204392576676e+02,2.47860123360521100721e+00,3.77194288778082364999e-01,2.51320735696559882654e-01,4.79004197009676668805e-01,0.9999,NULL,6.52401196264516420328e+03,365.0,3.20617278429582938767e+02,400.0,1600.0,4.0,1.23927838795665490323e+00,NULL,0.75,0.0,NULL,1.14420135812264267549e+00,3.24951005151261028912e+02,3.7560996332515361473e+02,2.89616224387445583936e+02,4.05168209987194813956e+02,701.0,9.25521667931092917314e-01,4,28,NULL,'2024-01-01 00:00:00',3.4763431140276623843e-01,6153.41018279963,'2024-01-01',3.5,3.55215824226221155157e+00,'EUR','age','Today''s practice is replacing at 365 days, as set.',2.47860123360521100721e+00,6.33388757213020653575e+03,7.40041067761806825586e+00,1.08119999999999981811e+04,0.0,4.66224712710306278019e+02,-2.15398087676830868992e+02,1.27136274893729205363e+03,400.0,8.5795537880151861998e-01,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'valve','days','age','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR).','low','it rests on 3 failures; within the bounds it could cost 63% more than the best','failures','illustration','f9b99dae220f517b66a6757a590fc57dea224101ba4f46888866cbbc5ffb1cec','{"lifetime": [["weibull", 5.270464416815674, 597.4647351244322]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [10.339050987080379, 9.407081472267267, 8.290307990293726, 6.86807106825054, 5.270464416815674, 4.024262683728496, 3.2115072791138863, 2.626368566758339, 2.1483995786933674, 1.8428106906483197, 2.238282376060137, 3.4570402637953612, 5.270464416815672, 7.988879097347591, 10.856320337357081, 11.08757248549587], [603.4347382509254, 584.708969666982, 563.5583142459487, 535.046786555573, 498.6499270979302, 467.40566826944337, 449.1388245630714, 444.1238662236455, 463.4530039013989, 568.7106062268597, 786.0914658450348, 827.179515232811, 777.9981413910293, 714.8822989161209, 657.8907073256596, 624.7119170123789]], "rivals": ["gamma", "lognormal"], "paths": null, "index": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "f9b99dae220f517b66a6757a590fc57dea224101ba4f46888866cbbc5ffb1cec", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "96f5190f330e5eccb7827ffbcf1a5adf0cf8a6b17e91e2524c34a17f272cc9d0", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 305.86573641737095], "failures": 3, "unit": "days"}}',3.05865736417370953853e+02,1.61821302212675504966e+02,4.41673491904559227787e+02,4.04440624929483905081e-01,0.752733946066817,3.46864632447255849534e-01,8.23414805827115126035e-01,0.957467698361566,7.94159193164478693915e-03,4.49699082162504225855e+02,NULL,4.49699082162504225855e+02,100.0,900.0,9.0,1.1770645255322138567e+00,NULL,0.75,0.0,NULL,1.62122164040494343151e-01,2.84687622030314059886e+02,3.2703088916436905719e+02,2.58710859648860434854e+02,3.53031344213678607954e+02,700.0,NULL,4,3,NULL,'2024-01-01 00:00:00',4.7887835941592515887e-01,2.86091998138358917444e+02,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 3 failures.',1.63564961100067951527e+00,5.97421020417998192885e+02,NULL,NULL,4.7887835941592515887e-01,2.86091998138358917444e+02,2.07050554549729383781e+02,5.94136717657315102788e+02,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(2,'pump-seal','days','age','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR).','medium','within the bounds it could cost 3.0% more than today''s practice','modes','illustration','ef6659363599f1733055fa5cc34dde003eb960d26e122b308dd860bddc589cdd','{"lifetime": [["weibull", 1.1060808201644716, 972.7688917752996], ["gamma", 34.88995939690005, 14.325906646036183]], "terms": {"preventive_cost": 400.0, "failure_cost": 3200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null, "discount_rate": null, "discount": 0.0}, "edge": null, "rivals": [], "paths": null, "index": null, "moved": "The recommendation moved from \"replace at 365 days\" to \"replace at 324 days\", after a change in `failure_cost` (1,600 to 3,200); the change in the records (failures: 28 to 28) would not have moved it. Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "ef6659363599f1733055fa5cc34dde003eb960d26e122b308dd860bddc589cdd", "settings": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0, "own_unit": false}, "records": "849cd54cdea23c48b047f1be6ddcb00458532cca05a48a3cc94ba2104b2f117b", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 17040.0, [], []]], "choice": ["age", 324.3613814864463], "failures": 28, "unit": "days"}}',3.24361381486446305184e+02,2.44947368801031927897e+02,3.75331644657399522203e+02,4.03317696655097801539e+00,4.96135766952799595053e-01,0.339887334339383,0.622996697816552,0.9999,NULL,9.16620499333127372685e+03,365.0,3.91897071947329493461e+02,400.0,3200.0,8.0,1.24124831886573327999e+00,NULL,0.75,0.0,NULL,2.69909505121713,295.507719074427,3.49620747433158499009e+02,2.53759174752623096072e+02,3.77807236411164467423e+02,701.0,9.25521667931092917314e-01,4,28,NULL,'2024-01-01 00:00:00',4.83272439428965916441e-01,8.94760997239186326585e+03,'2024-01-01',3.5,3.55215801411558373956e+00,'EUR','age','Today''s practice is replacing at 365 days, as set.',4.14451148289197845997e+00,8219.35258631818,7.40041067761806825586e+00,1.08119999999999981811e+04,4.02974568719425274565e-02,587.576726441104,-3.00206999358514622141e+02,1.64508320850466543561e+03,0.0,0.0,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(3,'compressor','hours','next_opportunity','Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR).','medium','it rests on 11 failures; within the bounds it could cost 42% more than the best','failures','illustration','ad74ccd500b10ad1aedb524bb57e1989d82282209d83971354ddcbc96f171042','{"lifetime": [["weibull", 1.481879301077436, 6856.801545061313]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 3474.0, "currency": "EUR", "present_ages": [24.0, 13896.0], "repair_reach": 20844.0, "discount_rate": null, "discount": 0.0}, "edge": ["weibull", [2.244321357416356, 2.137878308723917, 1.97438057193081, 1.7463680300527635, 1.481879301077436, 1.2543321359165518, 1.0862879600112436, 0.9610647045627767, 0.8736524244509072, 0.8604116075764028, 0.9799082822201196, 1.2003950394577456, 1.4818793010774358, 1.824446482797665, 2.1498050580656827, 2.2768303594835198], [6818.492931691939, 6283.046361101021, 5773.05574707033, 5244.188598788631, 4769.096438791408, 4492.062183794208, 4457.424110959255, 4715.061598540117, 5534.194441229975, 7524.009179262389, 10032.869802593385, 11007.709466507264, 10670.529051524112, 9678.65877587842, 8460.092160620725, 7488.934919300862]], "rivals": ["gamma"], "paths": null, "index": null, "moved": "The recommendation moved from \"replace at a stop after 2,878 hours\" to \"replace at a stop after 2,031 hours\", after a change in the records (failures: 10 to 11). Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "ad74ccd500b10ad1aedb524bb57e1989d82282209d83971354ddcbc96f171042", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "e66d935d223251fa0c7e6137cdbb0e0765c2bcd103e020eaea8ac2975ce48dc8", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2, 9], 17040.0, [], []]], "choice": ["next_opportunity", 2030.9176094040447], "failures": 11, "unit": "hours"}}',2.03091760940404469698e+03,8.93218366739005205107e+02,NULL,4.4904613542411425664e-01,3.04058024422702244393e-01,1.11151458658213631025e-01,3.79417132485200037095e-01,9.91271573722563248409e-01,3.16022978982921642909e-04,2.0064237356900439409e+03,NULL,1.97110053740594457849e+03,900.0,4000.0,4.44444444444444464181e+00,2.23941078824329,NULL,0.75,0.0,NULL,2.55475629038885154731e-01,1.17972195351629193286e+03,3.10956227842028420124e+03,3.69149622265477432851e+02,4.85332558067192712785e+03,13896.0,-2.40521618495748157329e-01,2,11,NULL,'2024-01-01 00:00:00',2.72212896354715239155e-01,1.79628351346432941679e+03,'2024-01-01',1.375,1.37499999083400514798e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 11 failures (18% of them repaired).',0.641781105347449,6.5634953643883618495e+03,NULL,NULL,2.5676350484492710402e-01,1.68526607379378765474e+03,2.35616884397717910818e+02,2.30245743599983825338e+03,0.0,0.0,NULL,NULL,NULL);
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
INSERT INTO "decisions" VALUES(1,'pump-seal',NULL,'accept','Planning',NULL,NULL,'age',NULL,365.0,NULL,NULL,'2024-01-01','2026-12-24 19:16:11.000000');
INSERT INTO "decisions" VALUES(2,'pump-seal','P-2','override','Planning','With the spring stop',NULL,'age','plan',365.0,220.0,'2024-04-12','2024-01-01','2026-12-24 19:16:12.000000');
INSERT INTO "decisions" VALUES(3,'compressor','C-1','override','Zoë O''Neill',NULL,'run_to_failure','next_opportunity','plan',2.03091760940404469698e+03,13896.0,NULL,'2024-01-01','2026-12-24 19:16:25.000000');
INSERT INTO "decisions" VALUES(4,'lamp','007','reject','Planning','50% are due to go',NULL,'block','plan',1.56309113093433126092e+02,122.0,NULL,'2024-01-01','2026-12-24 19:16:27.000000');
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
INSERT INTO "findings" VALUES(1,'pump-seal',NULL,NULL,'modes_combined','info','The policies use the combined lifetime of 2 failure modes (shapes: leak 1.18, wear 34.9), not the single fit. See `wearout show modes`.');
INSERT INTO "findings" VALUES(1,'','lamp','009','rejected_row','warning','lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.');
INSERT INTO "findings" VALUES(1,'',NULL,NULL,'orders_unmatched','warning','1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
INSERT INTO "findings" VALUES(2,'pump-seal',NULL,NULL,'modes_combined','info','The policies use the combined lifetime of 2 failure modes (shapes: leak 1.11, wear 34.9), not the single fit. See `wearout show modes`.');
INSERT INTO "findings" VALUES(2,'pump-seal',NULL,NULL,'recommendation_moved','warning','The recommendation moved from "replace at 365 days" to "replace at 324 days", after a change in `failure_cost` (1,600 to 3,200); the change in the records (failures: 28 to 28) would not have moved it. Check that the change is right.');
INSERT INTO "findings" VALUES(2,'','lamp','009','rejected_row','warning','lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.');
INSERT INTO "findings" VALUES(2,'',NULL,NULL,'orders_unmatched','warning','1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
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
INSERT INTO "fits" VALUES(1,'compressor','weibull','data',1,1.35488492143790817401e+00,7.29059187531859606698e+03,7.43939257255182173622e-01,2.14656022414545910592e+00,4.52449299115091162085e+03,1.30219769548502263209e+04,1.38493883552517513637e+03,3.1713472395992977227e+02,2.93572753818580076774e+03,6.68112118510369509729e+03,-9.84383129261595115656e+01,2.00876625852319023123e+02,1.35488492143790817401e+00,7.29059187531859606698e+03,10,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'compressor','gamma','data',0,1.7082805623810137785e+00,3.94967293699542733526e+03,6.83677815459279525356e-01,3.55747013392579614077e+00,1.6444251231494615695e+03,1.4403123221874568117e+04,1.5284290819452266987e+03,3.17205206523028095935e+02,2.95559402817146383325e+03,6.74714950603161923948e+03,-98.2896266210345,200.579253242069,1.7082805623810137785e+00,3.94967293699542733526e+03,10,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'fan-bearing','weibull','data',1,6.78671106975493909629e+00,7.3743905480783644179e+02,3.38778821586669520726e+00,1.15760076009992989303e+01,6.37256993448052526211e+02,852.179646065907,5.29323129057201754218e+02,354.551981999238,6.4538834332795545377e+02,6.88711243192663573591e+02,-3.7046565687547577284e+01,7.80931313750951545688e+01,6.78671106975493909629e+00,7.3743905480783644179e+02,6,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'fan-bearing','gamma','data',0,3.79533551119068732768e+01,1.81212313989753930343e+01,1.00482569863813413495e+01,9.71016041464759354067e+01,7.04775041175183769581e+00,70.5503679137164,549.130444229505,4.08223540752667929604e+02,6.33155271309109707539e+02,6.8776153035035008541e+02,-3.68018635068906050386e+01,7.76037270137812100739e+01,3.79533551119068732768e+01,1.81212313989753930343e+01,6,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'impeller','weibull','data',1,2.12538458844536748415e+00,7.32002319124840596488e+02,1.53454611133377061271e+00,2.82568693126707781715e+00,5.95843122295926264087e+02,8.95692907161008065528e+02,2.53909757456325309017e+02,1.52761892932960591899e+02,3.63076042872114555857e+02,6.48288208557585789995e+02,-1.74795323303954575067e+02,3.5359064660790915013e+02,2.12538458844536748415e+00,7.32002319124840596488e+02,24,6,NULL,NULL,NULL,NULL,1.51083754989742047314e+00,8.99992415510263299438e+02);
INSERT INTO "fits" VALUES(1,'impeller','gamma','data',0,3.62481413476583114174e+00,1.77760677028653418579e+02,2.06825198752390226886e+00,5.88056027255209379234e+00,1.05681816366649826476e+02,3.35580449452964444398e+02,2.66164364751620496473e+02,1.68739696431451903892e+02,3.58128865540891581529e+02,6.44349414699006729258e+02,-1.74719690817044920544e+02,3.53439381634089841107e+02,3.62481413476583114174e+00,1.77760677028653418579e+02,24,6,NULL,NULL,NULL,NULL,2.25685118643394222459e+00,3.54258715020779277435e+02);
INSERT INTO "fits" VALUES(1,'lamp','gamma','data',1,7.19874016674088146316e+00,6.30217233888832950583e+01,3.15352521851186473611e+00,1.39102018910567490904e+01,3.19178653385318895625e+01,1.51950571635529030345e+02,2.5490616380039395495e+02,1.63209198113102814885e+02,3.26684669129362475819e+02,4.53677011536787460959e+02,-8.26587690911701287142e+01,1.69317538182340257438e+02,7.19874016674088146316e+00,6.30217233888832950583e+01,14,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'lamp','weibull','data',0,2.72608839031128624696e+00,5.08846131663179164668e+02,1.76484325168508959791e+00,3.85149260863574927071e+00,4.0981428841707565878e+02,6.29221757995216194117e+02,2.22884235359781655459e+02,1.28043801123661239673e+02,3.14117402415816513892e+02,4.52659169732952193498e+02,-8.35695527386681078461e+01,1.71139105477336215697e+02,2.72608839031128624696e+00,5.08846131663179164668e+02,14,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'pump-seal','weibull','data',1,2.56469845898799952976e+00,4.45122706959662082235e+02,1.84088765901511797196e+00,3.42028117543068566064e+00,3.80901092297726620479e+02,519.548292727396,1.85102670814394770111e+02,1.22192773696382744224e+02,2.45441788082454280593e+02,3.9520667466578584025e+02,-1.84752020168224646567e+02,3.73504040336449293145e+02,2.56469845898799952976e+00,4.45122706959662082235e+02,28,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'pump-seal','gamma','data',0,3.24188529400804,1.24378803507972904188e+02,1.91634598486399743144e+00,5.10984921168945049885e+00,7.61068225963969098319e+01,2.25432626859574270373e+02,1.55757658243180856063e+02,9.81404024084243076231e+01,2.10673306902051905354e+02,403.221813978813,-1.88688603681085680825e+02,3.81377207362171361648e+02,3.24188529400804,1.24378803507972904188e+02,28,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'valve','weibull','data',1,5.2704644168156740136e+00,5.97464735124432195318e+02,1.83900855317943934252e+00,1.12284353600719910559e+01,4.43881273404436342382e+02,8.31525796324934844943e+02,3.89832911563771460795e+02,1.57244675512638309557e+02,5.41976831014899062231e+02,5.50240096623986573842e+02,-1.86350246511045121167e+01,4.12700493022090242334e+01,5.2704644168156740136e+00,5.97464735124432195318e+02,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'valve','gamma','data',0,2.15252773412157942804e+01,2.54258529266401787092e+01,3.0403151016833871445e+00,7.4805019498831413216e+01,7.24648665925032720025e+00,2.04983130293752623183e+02,4.02605376360600303092e+02,1.91761434097724418283e+02,5.21390936781665573088e+02,5.47298535882893133919e+02,-1.85486767194501673827e+01,4.10973534389003347655e+01,2.15252773412157942804e+01,2.54258529266401787092e+01,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'pump-seal','weibull','data',1,2.42608650829273120308e+00,4.42019761946095854918e+02,1.73789771882834531702e+00,3.24551773185826908374e+00,3.75179648163302715603e+02,520.633267272045,1.74824682561333247582e+02,1.12640330674451391243e+02,2.35608481017142509014e+02,3.91924593649400378582e+02,-1.85947604003070694027e+02,3.75895208006141388077e+02,2.42608650829273120308e+00,4.42019761946095854918e+02,28,5,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'pump-seal','gamma','data',0,2.92495656703791429009e+00,1.37021488176804268727e+02,1.74378730395501202465e+00,4.58673069771413377537e+00,8.38459699717760429359e+01,2.48538887552276037233e+02,1.44731111411735867021e+02,8.86827269618281803769e+01,1.99506371675213273414e+02,4.00781901668051602875e+02,-1.89678788665400134046e+02,3.83357577330800268098e+02,2.92495656703791429009e+00,1.37021488176804268727e+02,28,5,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(3,'compressor','weibull','data',1,1.48187930107743603969e+00,6.85680154506131293596e+03,8.52026388578753790525e-01,2.27917749538696634559e+00,4.44135509848998844993e+03,1.10196726496759965811e+04,1.50177977935985791191e+03,4.19396813584266453739e+02,2.97367674143704380186e+03,6.19929152642630651838e+03,-1.06809771968210711181e+02,2.17619543936421422358e+02,1.48187930107743603969e+00,6.85680154506131293596e+03,11,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(3,'compressor','gamma','data',0,1.93462066994391368446e+00,3.24136083746837766732e+03,8.04184491179933624849e-01,3.90346692364550751364e+00,1.44526821056961512113e+03,1.02227361134087605027e+04,1.61508374081223814752e+03,4.17388203490635362408e+02,2.94787169861919073812e+03,6.27080367491303786653e+03,-1.06715212607991134059e+02,2.17430425215982268136e+02,1.93462066994391368446e+00,3.24136083746837766732e+03,11,4,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "imports" VALUES(1,'lifetimes.csv','lifetimes','file','d884f138c6b58af11d92e38713f2a30e8a0c67e157c473570f5e9434de7682af','3fe66b3200e0da882f1f3528f0dc12ad63da081215211a0f830d150b73654306',17,1,'2026-12-24 19:15:46.000000','2266d51994f3fe1f5d6e4ca3add8a23018f93b1c76f0c0a194751bba109d6018',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(2,'orders.csv','events','file','fb66be8480c88eb4d37386926a27717c5ed1d57a52ac5532de6563315beabc98','3872ac12f7310e93fcb7512ea4d421231cd57718fabab4f63d274bfaa4f995e0',55,0,'2026-12-24 19:15:49.000000','5fe57be3de8f0fc517295adf7aabf76a5b12a3c110433c23d9f49ba5d676e273',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(3,'text-orders.csv','events','file','a92f53d6519b15c071b2e0bfc4bbbc7924ae60934ba4aee40d548b962c7b325e','0d5cd46b2d682cd9910c7acc71b7215da901f9fcf4e4472b07807e12644ebce4',5,0,'2026-12-24 19:15:52.000000','81b9c91a60e1e71ec9f8568732980bb82430cca43ecd8d410015c97be1751e28',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(4,'readings.csv','readings','file','5ae4722dcb2c736c77e61ac468557bf89d91e461b37c91f88e9195f61608e5ec','6fc31e59701153a4baa48d215f228187c3593a7ec20d412f9e5d5a397769a9b5',116,0,'2026-12-24 19:15:55.000000','938bdca486277dd8dd0b3d72298f46d85527f9e46795192bf29e11846b32e3f5',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(5,'impellers.csv','lifetimes','file','d4aef94987e5302a01a8994b75b1c701e9df20301f2385fafe52f1e89cf423c8','cfee399f1f6dc8a676861dc1fc16980c1513f85e956ab182999d05a524eebacc',30,0,'2026-12-24 19:15:57.000000','c544176146008a0c0690f334eba700d733859f4c456dbb6ac528ed2af7b4ec30',NULL,'{"attributes": ["duty"]}',NULL);
INSERT INTO "imports" VALUES(6,'assets.csv','assets','file','c499d06b36a43dc8e58d78d018f60f88a2e67b6211e160540110f6bc0267cb44','28c956358ca2e6f153845f0b722600bbcf7b4736822be13e9f401a83598f1517',3,0,'2026-12-24 19:16:00.000000','49441afd38e6f4ec3c6e706f5df8d78dcd66e273f664a40e290d5e32bdd979f7',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(7,'classes.csv','classes','file','58e142efc7d4f06399ec427353c417768df6d524d515d52f6a830e6117dec4c4','8178403765edd9dcbc135fe7f63347c601a5859211d3dfeb3dfa7259d4b5e497',2,0,'2026-12-24 19:16:02.000000','20f496275541179cec9a8d334e4209e2805f36384db75975ac2110fbb2581943',NULL,'{}',NULL);
INSERT INTO "imports" VALUES(8,'source bench','lifetimes','source','77104f949567695ddea529e86f74857e144fd95c81fc5b8aa6b66486c104f783',NULL,4,0,'2026-12-24 19:16:04.000000','',NULL,NULL,'{"totals": {"usable rows": 4, "failures": 3}, "by_class": {"valve": {"usable rows": 4, "failures": 3}}, "bad_share": 0.0, "good": 4, "bad": 0, "newest": [], "rules": "caa5cc58fb2d2d7c2b7ea64a7116e38d01e88501e61d59085aec473500300b50"}');
INSERT INTO "imports" VALUES(9,'late-orders.csv','events','file','dfc9ff4661d975b7957fc4ead8c023361d2d77d6287a04a67558f897d043f115','35810720b4dfce7f2d1c8dc7d6a20ed67fc1c5681935403f8d591f3cfdcb57da',1,0,'2026-12-24 19:16:13.000000','8b80f0883fd7b1dac9506b958970db012b687cab8d015d57f89c89d7c3040a12',NULL,'{}',NULL);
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
INSERT INTO "mode_fits" VALUES(1,'pump-seal','leak','weibull',1,1.18145407631184662378e+00,924.665228513708,6.47040740099570466092e-01,1.92754975924136195963e+00,5.71967845313759312361e+02,2.47697722917115834202e+03,1.37646383279488816243e+02,4.37770941815542400385e+01,2.59042050291957252732e+02,8.73371401753214740906e+02,11);
INSERT INTO "mode_fits" VALUES(1,'pump-seal','wear','gamma',1,3.4889978679797110316e+01,1.43258988774352360451e+01,1.71776059342489482162e+01,6.24867733456011578132e+01,7.94841994386675,2.96025835243031103516e+01,3.94913812787346046196e+02,3.43776147514886304184e+02,4.33678204194591046397e+02,4.99830306402644737335e+02,17);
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
INSERT INTO "plan_rows" VALUES(1,NULL,NULL,5.92125,5.0,6.0,1.055,0.0,3.0,6.90600000000000058264e+00,6.0,9.0,4.41026499924999552601e+03,872.24999925,12272.24999925,795.675,3.994,4.40683633977198314837e+03);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-01-01',3.99625,3.0,4.0,3.32999999999999962696e-01,0.0,1.0,4.31325,4.0,5.0,1.90272499924999533502e+03,723.24999925,5923.24999925,699.175,3.994,1.90255997343770354747e+03);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-02-01',1.0,1.0,1.0,0.32875,0.0,1.0,1.306,1.0,2.0,1122.48,2.57500000000000035522e+01,5225.75,4.0,0.0,1.12194121649082762816e+03);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-03-01',0.925,0.0,1.0,3.93250000000000043964e-01,0.0,2.0,1.28675,1.0,2.0,1385.06,123.25,5823.25,92.5,0.0,1.38233514984345197266e+03);
INSERT INTO "plan_rows" VALUES(1,'belt',NULL,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-01-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-02-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-03-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor',NULL,0.0,0.0,0.0,4.59999999999999964472e-01,0.0,1.0,3.89749999999999929833e-01,0.0,1.0,1734.625,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-01-01',0.0,0.0,0.0,1.59499999999999975131e-01,0.0,1.0,0.1435,0.0,1.0,614.0,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-02-01',0.0,0.0,0.0,0.14275,0.0,1.0,0.12,0.0,1.0,536.875,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-03-01',0.0,0.0,0.0,0.15775,0.0,1.0,0.12625,0.0,1.0,583.75,0.0,4000.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing',NULL,0.0,0.0,0.0,0.041,0.0,2.0,0.041,0.0,2.0,2.81449999249995357775e+02,68.24999925,5333.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-01-01',0.0,0.0,0.0,0.0145,0.0,1.0,0.0145,0.0,1.0,9.86499992499953748392e+01,23.24999925,5224.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-02-01',0.0,0.0,0.0,0.0105,0.0,1.0,0.0105,0.0,1.0,76.35,2.17500000000000035535e+01,5222.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-03-01',0.0,0.0,0.0,0.016,0.0,1.0,0.016,0.0,1.0,106.45,23.25,5224.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'impeller',NULL,2.925,2.0,3.0,1.93749999999999977795e-01,0.0,1.0,3.11875,3.0,4.0,466.875,300.0,1200.0,292.5,0.0,4.63446340521987849587e+02);
INSERT INTO "plan_rows" VALUES(1,'impeller','2024-01-01',2.0,2.0,2.0,0.0515,0.0,1.0,2.0515,2.0,3.0,246.35,200.0,1100.0,200.0,0.0,2.46184974187708348835e+02);
INSERT INTO "plan_rows" VALUES(1,'impeller','2024-02-01',0.0,0.0,0.0,0.061,0.0,1.0,0.061,0.0,1.0,54.9,0.0,900.0,0.0,0.0,5.43612164908275445878e+01);
INSERT INTO "plan_rows" VALUES(1,'impeller','2024-03-01',0.925,0.0,1.0,0.08125,0.0,1.0,1.00625,0.0,2.0,165.625,0.0,1000.0,92.5,0.0,1.62900149843451970358e+02);
INSERT INTO "plan_rows" VALUES(1,'lamp',NULL,1.0,1.0,1.0,0.0435,0.0,1.0,1.0435,1.0,2.0,7.91499999999999914734e+00,4.0,94.0,4.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-01-01',0.0,0.0,0.0,7.5000000000000005898e-03,0.0,1.0,7.5000000000000005898e-03,0.0,1.0,0.675,0.0,90.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-02-01',1.0,1.0,1.0,0.0145,0.0,1.0,1.0145,1.0,2.0,5.305,4.0,94.0,4.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-03-01',0.0,0.0,0.0,0.0215,0.0,1.0,0.0215,0.0,1.0,1.935,0.0,90.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal',NULL,0.9985,0.9985,1.0,0.3145,0.0,1.0,1.313,1.0,2.0,1817.6,400.0,9400.0,399.4,3.994,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-01-01',0.9985,0.9985,1.0,0.09775,0.0,1.0,1.09625,1.0,2.0,841.25,400.0,3600.0,399.4,3.994,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-02-01',0.0,0.0,0.0,0.1,0.0,1.0,0.1,0.0,1.0,449.05,0.0,3200.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-03-01',0.0,0.0,0.0,0.11675,0.0,1.0,0.11675,0.0,1.0,527.3,0.0,3200.0,0.0,0.0,NULL);
INSERT INTO "plan_rows" VALUES(1,'valve',NULL,0.99775,0.0,1.0,0.00225,0.0,1.0,1.0,1.0,1.0,101.8,100.0,956.0,99.775,0.0,NULL);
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
INSERT INTO "plans" VALUES(1,3,4,3,'1 undecided, 3 with no known age','2024-01-01','2026-12-24 19:16:30.000000',1500.0,12.0,0.0,0.0,0.0,0.0,1,NULL,'["Nothing counts against the crew hours for 5 jobs of impeller, lamp, valve. Set `planned_hours`."]');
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
INSERT INTO "policy_results" VALUES(1,'belt','age','Replace at 407 days',1,4.07259708427443172223e+02,2.69095598315067241479e-01,2.91473316319264495743e-05,2.42862999846333443842e-03,8.28681163320752589562e-01,1.18592238910417199088e-02,NULL,'deadline',100.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','run_to_failure','Run to failure',0,NULL,5.98701907835236690758e-01,1.49675476958809191771e-04,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','age','Replace at 7,232 hours',0,7.23199265059512254099e+03,5.74456980934541672212e-01,1.26730651391331446348e-04,7.50381948546843580193e-05,4.04958236868809828834e-02,6.28098211142117390792e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','block','Replace all units together every 8,921 hours',0,8.92085512730904338276e+03,5.90530575980615535236e-01,1.25213268593826266335e-04,1.12096877006638242406e-04,1.36484145911055509969e-02,5.27635547468903398637e-01,NULL,'deadline',800.0,-3.55367490906496925613e+02);
INSERT INTO "policy_results" VALUES(1,'compressor','minimal_repair','Repair each failure and replace at 7,368 hours',0,7.36800409327281886342e+03,4.66345202482311538272e-01,1.37678173283496322167e-04,1.35721965859523108904e-04,2.21072797030989032229e-01,0.503577553819294,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','repair_then_replace','Repair failures until 7,616 hours, then replace at the next one',0,7.61633979645859926672e+03,0.545213488558984,1.6891191787599479728e-04,0.0,8.93406527960701746238e-02,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','next_opportunity','Repair each failure and replace at the first opportunity after 2,878 hours',1,2.87801283556856105864e+03,4.20289951356394297921e-01,1.34090876209716502748e-04,1.70125521664205974761e-04,2.97997975526648084532e-01,4.40774649712630861575e-01,NULL,'earliest',500.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','block_first','Replace all units together at every opportunity, with no fixed limit',0,NULL,5.95303940968287315094e-01,1.07159318575405173201e-04,3.33333333333333430622e-04,5.67555710526401746562e-03,2.43271523624885466219e-01,NULL,NULL,800.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','minimal_repair_first','Repair each failure and replace at the first opportunity, or after 15,108 hours at most',0,1.51081237104547781201e+04,4.68369648994357512528e-01,1.19896159404929379395e-04,3.35513982017074873735e-04,2.17691403911054015551e-01,2.63270727855460739963e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','block_last','Replace all units together after 6,585 hours if an opportunity has passed by then, or else at the first',0,6.5847092198748478041e+03,5.8780049705298609286e-01,1.19250693799647817529e-04,1.4453337305287986751e-04,1.82084116312031252249e-02,4.52076940137239757788e-01,NULL,'earliest',800.0,-5.22235055723225173075e+02);
INSERT INTO "policy_results" VALUES(1,'compressor','minimal_repair_last','Repair each failure and replace after 6,477 hours if an opportunity has passed by then, or else at the first',0,6.4766072250043716851e+03,0.462888461286597,1.3509992528336613681e-04,1.4656365216029326997e-04,2.26846523739516303663e-01,4.79649965783701281996e-01,NULL,'earliest',900.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','used_age','Buy new units and replace at 6,779 hours',0,6.77888280166020467743e+03,5.70471770133126554469e-01,1.24655122847079451436e-04,8.45309161703632804506e-05,4.71522427649906372693e-02,5.95905555803775355272e-01,0.0,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','used_minimal_repair','Buy new units and repair each failure and replace at 7,064 hours',0,7.06363605167995137895e+03,4.59415320226321755026e-01,0.000135632277830911,1.41570147822405020734e-04,2.32647642818680888687e-01,4.8928965001388513567e-01,0.0,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','used_repair_then_replace','Buy new units and repair failures until 7,616 hours, then replace at the next one',0,7.61633979645859926672e+03,0.545213488558984,1.6891191787599479728e-04,0.0,8.93406527960701746238e-02,1.0,0.0,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','run_to_failure','Run to failure',0,NULL,7.55033412246084889574e+00,1.45198733124247102155e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','age','Replace at 422 days',0,4.21825457864820748451e+02,1.67060373572209308612e+00,5.30660850738670690713e-05,2.32443348889664093415e-03,7.78737773901640228935e-01,2.23201239044787044796e-02,NULL,'deadline',600.0,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','condition','Monitor each unit and replace it at the end of its life',1,NULL,1.57214031575730572853e+00,9.20301871452699820838e-05,1.4059722376698359763e-03,7.91778709357976784311e-01,6.14352724807030875497e-02,NULL,NULL,600.0,NULL);
INSERT INTO "policy_results" VALUES(1,'impeller','run_to_failure','Run to failure',0,NULL,1.31889809896585830095e+00,1.54252381394527952017e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'impeller','age','Replace at 265 days',1,2.64842641809273573018e+02,7.1875614908944907011e-01,4.26167775069457807103e-04,3.4892049738255320225e-03,4.55032841693363332424e-01,1.08844751802936873241e-01,NULL,'deadline',100.0,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','run_to_failure','Run to failure',0,NULL,0.198379017916587,0.0022042113101843,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','age','Replace at 245 days',0,2.45278219493645650568e+02,1.0773393485677272563e-01,3.55581654214327347145e-04,3.78657929887416325187e-03,4.56928782145337941678e-01,8.58444802704244197544e-02,NULL,'deadline',20.0,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','block','Replace all units together every 156 days',1,1.56309113093433126092e+02,3.18200713256906464465e-02,6.92194750244964928688e-05,6.39757964337149109129e-03,8.3959961260081383827e-01,1.07038232914316282923e-02,NULL,'deadline',4.0,3.43091130934331260964e+01);
INSERT INTO "policy_results" VALUES(1,'pump-seal','run_to_failure','Run to failure',0,NULL,3.97973427177201655169e+00,2.48733391985751046623e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'pump-seal','age','Replace at 365 days',1,365.0,2.47860123360521100721e+00,1.00362623520838822356e-03,2.18199814317947488398e-03,3.77194288778082364999e-01,3.15048516710651704819e-01,NULL,'deadline',400.0,NULL);
INSERT INTO "policy_results" VALUES(1,'valve','run_to_failure','Run to failure',0,NULL,1.63564961100067951527e+00,1.8173884566674218359e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(1,'valve','age','Replace at 306 days',1,3.05865736417370953853e+02,4.04440624929483905081e-01,9.49688576623079842332e-05,3.18968653033406719654e-03,0.752733946066817,2.89128832234174064363e-02,NULL,'deadline',100.0,NULL);
INSERT INTO "policy_results" VALUES(2,'pump-seal','run_to_failure','Run to failure',0,NULL,8.00449149200309,2.5014035912509658549e-03,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(2,'pump-seal','age','Replace at 324 days',1,3.24361381486446305184e+02,4.03317696655097801539e+00,9.34976241553380610881e-04,2.60313248395039947488e-03,4.96135766952799595053e-01,2.64258764806684198767e-01,NULL,'deadline',400.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','run_to_failure','Run to failure',0,NULL,0.645235021284097,1.61308755321024240025e-04,0.0,0.0,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','age','Replace at 5,312 hours',0,5311.90461779202,5.92415421674567732601e-01,1.20536723023343926857e-04,1.22520588423546771374e-04,8.18610240721463489066e-02,4.95918934945027645166e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','block','Replace all units together every 5,438 hours',0,5.43822491381236250169e+03,6.07644920253288423062e-01,1.15134523845815967403e-04,1.83883531087530779088e-04,5.82579986994501419772e-02,3.85042046613139343769e-01,NULL,'deadline',800.0,-6.04126791870545503098e+02);
INSERT INTO "policy_results" VALUES(3,'compressor','minimal_repair','Repair each failure and replace at 5,632 hours',0,5.63203547841363160852e+03,4.91418710044582818241e-01,1.32647432132541968083e-04,1.77555699681364363793e-04,2.38388038723317929878e-01,4.27614741852826885093e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','repair_then_replace','Repair failures until 5,319 hours, then replace at the next one',0,5.31885865160796129187e+03,6.04616333983185816336e-01,1.78379401669934937318e-04,0.0,6.29517709997746699457e-02,1.0,NULL,NULL,NULL,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','next_opportunity','Repair each failure and replace at the first opportunity after 2,031 hours',1,2.03091760940404469698e+03,4.4904613542411425664e-01,1.39864275006355511963e-04,1.98770895816450962568e-04,3.04058024422702244393e-01,4.13023474987896654919e-01,NULL,'earliest',500.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','block_first','Replace all units together at every opportunity, with no fixed limit',0,NULL,5.98635557139533536208e-01,1.07992222618216685979e-04,3.33333333333333484832e-04,7.22209158018497499043e-02,2.44699680682150061405e-01,NULL,NULL,800.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','minimal_repair_first','Repair each failure and replace at the first opportunity, or after 9,034 hours at most',0,9.03361258720660589491e+03,4.83732401469611772437e-01,1.20612490826158244073e-04,3.50593897486166231666e-04,2.50300455627896933918e-01,2.55965313327233601192e-01,NULL,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','block_last','Replace all units together after 3,774 hours if an opportunity has passed by then, or else at the first',0,3.77390198806349371797e+03,5.97782477290039304662e-01,1.1082485403852630854e-04,2.16141650740707484115e-04,7.35430384724333752188e-02,3.38948645866201880849e-01,NULL,'earliest',800.0,-7.23007000852607575316e+02);
INSERT INTO "policy_results" VALUES(3,'compressor','minimal_repair_last','Repair each failure and replace after 4,766 hours if an opportunity has passed by then, or else at the first',0,4.76557965331762716214e+03,4.87628927734933881321e-01,1.34191018129386151983e-04,1.8593378992165230973e-04,2.44261530063119680633e-01,4.1918343956645703896e-01,NULL,'earliest',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','used_age','Buy new units and replace at 5,024 hours',0,5.02363394491411418109e+03,5.86000761523328694835e-01,1.17974530035575738405e-04,1.34238401624736192283e-04,9.18026111522665111408e-02,4.67757657226186340793e-01,0.0,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','used_minimal_repair','Buy new units and repair each failure and replace at 5,419 hours',0,5.41893524306123254043e+03,4.82369149998646273846e-01,1.30204706863903160295e-04,1.84538097457515650476e-04,2.52413253950983129669e-01,4.13686048024585473203e-01,0.0,'deadline',900.0,NULL);
INSERT INTO "policy_results" VALUES(3,'compressor','used_repair_then_replace','Buy new units and repair failures until 5,319 hours, then replace at the next one',0,5.31885865160796129187e+03,6.04616333983185816336e-01,1.78379401669934937318e-04,0.0,6.29517709997746699457e-02,1.0,0.0,NULL,NULL,NULL);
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
INSERT INTO "recommendations" VALUES(1,'belt','B-1','age','plan','Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day for a unit against 1.57 EUR); this one is at 41.1 days, and its chance of failing before then is 1.2%.',NULL,4.07259708427443172223e+02,41.09375,2.69095598315067241479e-01,8.28681163320752589562e-01,1.18592238909987057055e-02,2.35234038170707430775e-11,5.31888320226214091242e+02,3.93981965823587643171e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2025-01-01','2023-11-20',0,3.08807527946775849168e+02,0.0,NULL,100.0,'WA92453A6848',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'compressor','C-1','next_opportunity','plan','Repair each failure and replace at the first opportunity after 2,878 hours, which is expected to save 23% against today''s practice of running to failure (28% if the fit is exact: 0.42 EUR per hour for a unit against 0.587 EUR); this one is at 13,896 hours, so it is due.','Hall 2',2.87801283556856105864e+03,13896.0,4.20289951356394297921e-01,2.97997975526648084532e-01,0.0,1.06698311314243260428e-01,3.95063734524075516676e+03,8.03381180632220548432e+01,16.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2021-07-24',0,8.06076387107666391795e+02,0.0,NULL,500.0,'W2F2BAC77D05',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'compressor','C-2','next_opportunity','plan','Repair each failure and replace at the first opportunity after 2,878 hours, which is expected to save 23% against today''s practice of running to failure (28% if the fit is exact: 0.42 EUR per hour for a unit against 0.587 EUR); this one is at 9,768 hours, so it is due.',NULL,2.87801283556856105864e+03,9768.0,4.20289951356394297921e-01,2.97997975526648084532e-01,0.0,7.19806987453197877346e-02,4.32620395564679256512e+03,3.54524866277195656034e+01,12.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2021-10-09',0,6.04557290330749879086e+02,0.0,NULL,500.0,'W98AE1E1D81F',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-1','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 466 days and has a wear index of 0.46, which points to failure at 853, and 9 times in 10 after 836, so act by 794 days.',NULL,7.93855666144155748022e+02,466.0,1.57214031575730572853e+00,7.91778709357976784311e-01,3.21550179756365794858e-02,2.98596373810189330555e-03,3.86997919887936063787e+02,3.55530089895202863195e+01,1.0,8.52997919887936063756e+02,8.3554878884773074784e+02,NULL,NULL,NULL,NULL,'2024-11-23','2022-09-22',0,2.18033749839998336039e+03,0.0,NULL,600.0,'W690CF247DF9',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-2','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 213 days and has a wear index of 0.26, which points to failure at 782, and 9 times in 10 after 750, so act by 688 days.',NULL,687.509483223806,213.0,1.57214031575730572853e+00,7.91778709357976784311e-01,4.62173363609238441185e-02,2.98596373810189330555e-03,5.69337932214945112701e+02,0.0,1.0,7.82337932214945112711e+02,7.50035630565652581928e+02,NULL,NULL,NULL,NULL,'2025-04-19','2023-06-02',0,2.18033749839998336039e+03,0.0,NULL,600.0,'W5157149AA19',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-3','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (79% if the fit is exact: 1.57 EUR per day for a unit against 7.55 EUR); this one is at 214 days and has a wear index of 0.31, which points to failure at 675, and 9 times in 10 after 650, so act by 600 days.',NULL,5.99747764391609280206e+02,214.0,1.57214031575730572853e+00,7.91778709357976784311e-01,3.7729311292846290371e-02,2.98596373810189330555e-03,4.60589902117710494168e+02,0.0,1.0,6.74589902117710494156e+02,650.487353271454,NULL,NULL,NULL,NULL,'2025-01-20','2023-06-01',0,2.18033749839998336039e+03,0.0,NULL,600.0,'WFDF5441F4D7',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'gearbox','G-1','undecided','undecided','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.',NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2019-11-23',0,NULL,NULL,NULL,NULL,'WCC5023213A6',NULL,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','water-1','age','plan','Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 100 days, and its chance of failing before then is 11%. Going by duty water, it lasts 1.8 times as long as a typical one.',NULL,4.81340281787001856607e+02,100.5,3.92296074582821840959e-01,4.40973870306763160442e-01,1.06696030152836865423e-01,3.10650139702015786261e-03,1.07387981114160038483e+03,4.32545674505348642924e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2025-01-15','2023-09-22',0,1.07927819355480494325e+02,0.0,NULL,100.0,'W139AFC8417B',1.80437220559846545064e+00,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','water-2','age','plan','Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 200 days, and its chance of failing before then is 9.4%. Going by duty water, it lasts 1.8 times as long as a typical one.',NULL,4.81340281787001856607e+02,200.5,3.92296074582821840959e-01,4.40973870306763160442e-01,0.0941009559220396,6.25589780133778850662e-03,9.88230010636060228566e+02,4.32545674505348642924e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-10-07','2023-06-14',0,1.07927819355480494325e+02,0.0,NULL,100.0,'W4811DDD9D30',1.80437220559846545064e+00,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','water-3','age','plan','Replace at 481 days, which costs 0.392 EUR per day for a unit against 0.702 EUR for running to failure (44% less, if the fit is exact); this one is at 300 days, and its chance of failing before then is 7.1%. Going by duty water, it lasts 1.8 times as long as a typical one.',NULL,4.81340281787001856607e+02,300.5,3.92296074582821840959e-01,4.40973870306763160442e-01,0.071354135220178,9.59056239488025909223e-03,9.11699915130572662719e+02,4.32545674505348642924e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-06-29','2023-03-06',0,1.07927819355480494325e+02,0.0,NULL,100.0,'WC5DB53BCC33',1.80437220559846545064e+00,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','slurry-1','age','plan','Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 100 days, and its chance of failing before then is 7.9%. Going by duty slurry, it lasts 69% as long as a typical one.',NULL,1.82677549318038330737e+02,100.5,1.04525051074715769061e+00,4.60404534910062723795e-01,7.9089219145779085518e-02,2.35965831034499889939e-02,360.329452884613,2.91159263907738719012e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-03-23','2023-09-22',0,3.09685018077033248564e+02,0.0,NULL,100.0,'WD9CCB2E6F76',6.91663084299850239311e-01,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','slurry-2','age','replace_now','Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 200 days, so it is due. Going by duty slurry, it lasts 69% as long as a typical one.',NULL,1.82677549318038330737e+02,200.5,1.04525051074715769061e+00,4.60404534910062834818e-01,0.0,4.70231759058631140768e-02,2.94928957047237190643e+02,6.38706649827933148344e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2023-06-14',0,3.09685018077033305419e+02,100.0,1.78224506819616692609e+01,100.0,'W13F46C86038',6.91663084299850239311e-01,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'impeller','slurry-3','age','replace_now','Replace at 183 days, which costs 1.05 EUR per day for a unit against 1.94 EUR for running to failure (46% less, if the fit is exact); this one is at 300 days, so it is due. Going by duty slurry, it lasts 69% as long as a typical one.',NULL,1.82677549318038330737e+02,300.5,1.04525051074715769061e+00,4.60404534910062834818e-01,0.0,7.12935731356865165508e-02,2.45825643528853817094e+02,2.61996031276308869459e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2023-03-06',0,3.09685018077033305419e+02,100.0,1.17822450681961669264e+02,100.0,'W40D05B7A5C6',6.91663084299850239311e-01,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'lamp','007','block','plan','Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR); this one is at 122 days, and its chance of failing before then is 0.8%.',NULL,1.56309113093433126092e+02,122.0,3.18200713256906464465e-02,8.3959961260081383827e-01,7.95945855142209460209e-03,6.50843038507507333501e-03,3.32688216378889308096e+02,4.04991740872048477939e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-02-04','2023-09-01',0,5.68449208855412138055e+01,0.0,NULL,4.0,'WE16DEC174DE',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'lamp','008','block','plan','Replace all units together every 156 days, which is expected to save 78% against running to failure (84% if the fit is exact: 0.0318 EUR per day for a unit against 0.198 EUR); this one is at 60 days, and its chance of failing before then is under 0.1%.',NULL,1.56309113093433126092e+02,60.0,3.18200713256906464465e-02,8.3959961260081383827e-01,0.000617373174061393,4.57719141821868688059e-04,3.93693309863442038928e+02,0.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-02-04','2023-11-02',0,5.68449208855412138055e+01,0.0,NULL,4.0,'W67DD5CDE540',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-1','age','replace_now','Replace at 266 days, which costs 9.03 EUR per day for a unit against 22.4 EUR for running to failure (60% less, if the fit is exact); this one is at 284 days, so it is due.','Kühlhaus',2.66219819287781149334e+02,284.0,9.0276331060306986842e+00,5.96728715390178132693e-01,0.0,0.0356020029630974,1.89756514291181673566e+02,4.01983869845127514972e+01,1.0,NULL,NULL,NULL,9000.0,NULL,NULL,'2024-01-01','2023-03-23',0,4.66224712710306278019e+02,400.0,1.77801807122188506582e+01,400.0,'WD2A0B05BF4A',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-2','age','plan','Leave today''s interval, and replace at 365 days, at 2.48 EUR per day for a unit: that is only 0.3% above the best, which is to replace at 351 days; this one is at 220 days, and its chance of failing before then is 18%.','Baker''s yard',365.0,220.0,2.47860123360521100721e+00,3.77194288778082364999e-01,1.77198514534539247611e-01,2.9585776648052140858e-02,2.39622290399958217223e+02,35.8720158541273,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-05-25','2023-05-26',0,0.0,0.0,NULL,400.0,'WB4E59F21CA6',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-3','age','plan','Leave today''s interval, and replace at 365 days, at 2.48 EUR per day for a unit: that is only 0.3% above the best, which is to replace at 351 days; this one is at 11 days, and its chance of failing before then is 31%.',NULL,365.0,11.0,2.47860123360521100721e+00,3.77194288778082364999e-01,3.11392573906454528387e-01,1.96721884791809277504e-02,3.93150999818030356877e+02,35.8720158541273,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-12-20','2023-12-21',0,0.0,0.0,NULL,400.0,'WEA9B5D64D1C',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-4','age','plan','Leave today''s interval, and replace at 365 days, at 2.48 EUR per day for a unit: that is only 0.3% above the best, which is to replace at 351 days; this one is at 65 days, and its chance of failing before then is 28%.',NULL,365.0,65.0,2.47860123360521100721e+00,3.77194288778082364999e-01,2.84652124928854610708e-01,2.42651106691658229042e-02,3.53326112982633048879e+02,35.8720158541273,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-10-27','2023-10-28',0,0.0,0.0,NULL,400.0,'WC52FC19A865',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(1,'valve','V-1','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736417370953853e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0,NULL,100.0,'W6C359DD4F75',1.0,0,NULL,NULL,0);
INSERT INTO "recommendations" VALUES(1,'valve','V-2','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736417370953853e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0,NULL,100.0,'W5B924AE4F12',1.0,0,NULL,NULL,0);
INSERT INTO "recommendations" VALUES(1,'valve','V-3','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736417370953853e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0,NULL,100.0,'W5C8E504AAB2',1.0,0,NULL,NULL,0);
INSERT INTO "recommendations" VALUES(1,'valve','V-4','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day for a unit against 1.64 EUR); this one is at 300 days, and its chance of failing before then is 0.3%.',NULL,3.05865736417370953853e+02,300.0,4.04440624929483905081e-01,0.752733946066817,2.84246183373930124196e-03,1.71395648290464941432e-02,2.58250412523510874517e+02,2.80196313449294187591e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-06','2023-03-07',0,2.86091998138358917444e+02,0.0,NULL,100.0,'WC2671D55D6A',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-1','age','plan','Replace at 286 days, which costs 9.33 EUR per day for a unit against 22.5 EUR for running to failure (59% less, if the fit is exact); this one is at 284 days, and its chance of failing before then is 0.2%.','Kühlhaus',2.8591366945396742949e+02,284.0,9.33087434160880491162e+00,5.85527173879277773593e-01,2.06595628913774963589e-03,3.45103401220676619942e-02,1.90984631309831826223e+02,2.5465748326167101823e+01,1.0,NULL,NULL,NULL,9000.0,NULL,NULL,'2024-01-02','2023-03-23',0,4.0457193283941575144e+02,0.0,NULL,400.0,'WD2A0B05BF4A',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-2','age','plan','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 220 days, and its chance of failing before then is 11%.','Baker''s yard',3.24361381486446305184e+02,220.0,4.03317696655097801539e+00,4.96135766952799595053e-01,1.07473204623228915655e-01,2.9047327623283061837e-02,2.41084852346330706044e+02,2.42087938965732121223e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-04-14','2023-05-26',0,6.10015978672294565407e+01,0.0,NULL,400.0,'WB4E59F21CA6',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-3','age','plan','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 11 days, and its chance of failing before then is 26%.',NULL,3.24361381486446305184e+02,11.0,4.03317696655097801539e+00,4.96135766952799595053e-01,2.59069132707487159716e-01,2.28289027870236284345e-02,3.91554708114544098417e+02,2.42087938965732121223e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-11-09','2023-12-21',0,6.10015978672294565407e+01,0.0,NULL,400.0,'WEA9B5D64D1C',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-4','age','plan','Replace at 324 days, which is expected to save 4.0% against today''s practice of replacing at 365 days (2.7% if the fit is exact: 4.03 EUR per day for a unit against 4.14 EUR); this one is at 65 days, and its chance of failing before then is 23%.',NULL,3.24361381486446305184e+02,65.0,4.03317696655097801539e+00,4.96135766952799595053e-01,2.2642248089785466103e-01,2.5816554815467889633e-02,3.53592613324760293388e+02,2.42087938965732121223e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-09-16','2023-10-28',0,6.10015978672294565407e+01,0.0,NULL,400.0,'WC52FC19A865',1.0,0,NULL,4.0,1);
INSERT INTO "recommendations" VALUES(3,'compressor','C-1','next_opportunity','plan','Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR); this one is at 13,896 hours, so it is due.','Hall 2',2.03091760940404469698e+03,13896.0,4.4904613542411425664e-01,3.04058024422702244393e-01,0.0,1.36711519066786302278e-01,3.01997694924455390721e+03,1.51973772229567316571e+02,16.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2021-07-24',0,9.63009185025021565741e+02,0.0,NULL,500.0,'W2F2BAC77D05',1.0,0,NULL,NULL,1);
INSERT INTO "recommendations" VALUES(3,'compressor','C-2','next_opportunity','plan','Repair each failure and replace at the first opportunity after 2,031 hours, which is expected to save 26% against today''s practice of running to failure (30% if the fit is exact: 0.449 EUR per hour for a unit against 0.642 EUR); this one is at 24 hours, and its chance of failing before then is 15%.',NULL,2.03091760940404469698e+03,24.0,4.4904613542411425664e-01,3.04058024422702244393e-01,1.517338687026006383e-01,1.36403054573292041584e-02,6.17671066289957434482e+03,0.0,12.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-06-16','2023-12-30',0,7.22256888768766202712e+02,0.0,NULL,500.0,'W7C3E0FB24DC',1.0,0,NULL,NULL,1);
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
INSERT INTO "runs" VALUES(1,'finished','0.3.0','e5e41371e6c7e228b1d08485d323bd928ad8154137c8465909580b19421e2e38','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}',NULL,8,0,0,1,'2026-12-24 19:16:04.000000','2026-12-24 19:16:10.000000','2024-01-01 00:00:00.000000','844591698addd5cc','07b30ef58a7b8cfd88dbdca11d1ac520c78b295945ea31b0f64e2120bc8b43f2',0,0);
INSERT INTO "runs" VALUES(2,'finished','0.3.0','d0b4715239d246ac56eeb4f87710c73e0944a8362a7f3ce281fd62cf62a75244','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}',NULL,1,0,0,0,'2026-12-24 19:16:16.000000','2026-12-24 19:16:17.000000','2024-01-01 00:00:00.000000','844591698addd5cc','3a153b1c728d1ea42ac52009b76e8c0846ee1e3ae11194f5f71511693dae4723',1,0);
INSERT INTO "runs" VALUES(3,'finished','0.3.0','ce3aadffd3663945a67f8e019bd5a5ed5405c733bf4cfebe4b213b6b6faf461b','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "planned_hours": 4.0, "spare_lead_time": 45.0}, "impeller": {"covariates": ["duty"], "discount_rate": 0.08}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": [], "attributes": [], "signals": [], "max_loss": 0.2}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}], "limits": {"query_seconds": 1800.0, "run_seconds": 14400.0, "retry_seconds": 90.0}, "notify": {"urls": []}, "plan": {}}',NULL,1,7,0,1,'2026-12-24 19:16:19.000000','2026-12-24 19:16:24.000000','2024-01-01 00:00:00.000000','844591698addd5cc','3a153b1c728d1ea42ac52009b76e8c0846ee1e3ae11194f5f71511693dae4723',1,0);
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
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76367261213344583836e+00,4.5,3.48093063542504751236e+02,8.45275671474490231105e-02,2.02647216194979384873e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74134672482440677754e+00,4.5,3.79874036957730652373e+02,2.0564694128988980637e-02,1.52673926745687360551e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.14826934496488135555e+01,4.5,4.37684253161712888413e+02,3.41209595117399899777e-02,1.63781502710672488554e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.2965386899297627111e+01,4.5,4.85605166384816584485e+02,3.01131550922782098567e-01,0.335385361945139,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783173580618971252e+01,4.5,4.89305355398760411823e+02,3.37767908502758507083e-01,3.5358662045784772232e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76367261213344583836e+00,9.0,2.7899909200897161554e+02,3.33626575192098151489e-01,3.51579301984332071029e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74134672482440677754e+00,9.0,3.28789448885539741245e+02,1.39578630417023674681e-01,2.411659435366447779e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.14826934496488135555e+01,9.0,4.07259708427034809122e+02,0.0,1.35248925221695182052e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.2965386899297627111e+01,9.0,4.68432741650655543692e+02,0.16538730735038,2.57971088818189198121e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783173580618971252e+01,9.0,4.73053929553008060786e+02,1.96754174356146505076e-01,0.277419629437649,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76367261213344583836e+00,18.0,2.28210042396204841001e+02,6.28593855089300879157e-01,4.69019809895520056741e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74134672482440677754e+00,18.0,2.88284956032459319889e+02,2.91406301951170565445e-01,3.30380319910346886835e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.14826934496488135555e+01,18.0,3.81375687315572747598e+02,1.84945782086913812491e-02,1.50951715129193586584e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.2965386899297627111e+01,18.0,4.53306145415172863973e+02,8.55896581934585398698e-02,2.0342730952563925495e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783173580618971252e+01,18.0,4.58707931325922061219e+02,1.10336703205498931623e-01,2.21181221622412271798e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'compressor','0.5 × estimate','illustration',6.77442460718954087006e-01,2.2222222222222223209e+00,NULL,4.22049478121975241151e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','lower bound','illustration',7.43939257255182173622e-01,2.2222222222222223209e+00,NULL,4.22049478121975241151e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','1 × estimate','illustration',1.35488492143790817401e+00,2.2222222222222223209e+00,2.13341735946375956689e+04,3.85607860675218905299e-02,6.98947342766962798066e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','upper bound','illustration',2.14656022414545910592e+00,2.2222222222222223209e+00,6.80525052081514877488e+03,3.70308169059585523541e-04,6.87454253899326572785e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','2 × estimate','illustration',2.70976984287581634802e+00,2.2222222222222223209e+00,5.86128071953359449253e+03,4.83525872774359655181e-03,6.88843040062576239535e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','0.5 × estimate','illustration',6.77442460718954087006e-01,4.44444444444444464181e+00,NULL,4.22049478121975241151e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','lower bound','illustration',7.43939257255182173622e-01,4.44444444444444464181e+00,NULL,4.22049478121975241151e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','1 × estimate','illustration',1.35488492143790817401e+00,4.44444444444444464181e+00,7.23199265030606056828e+03,0.0,6.87338515656340742765e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','upper bound','illustration',2.14656022414545910592e+00,4.44444444444444464181e+00,4.05445380396311293213e+03,4.45656683596944436231e-02,0.700678000613749,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','2 × estimate','illustration',2.70976984287581634802e+00,4.44444444444444464181e+00,3.93776979770010711941e+03,4.98854976181868359219e-02,7.02194682131550673709e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','0.5 × estimate','illustration',6.77442460718954087006e-01,8.88888888888889,NULL,4.22049478121975241151e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','lower bound','illustration',7.43939257255182173622e-01,8.88888888888889,NULL,4.22049478121975241151e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','1 × estimate','illustration',1.35488492143790817401e+00,8.88888888888889,3.61439027239081133303e+03,6.76778095058272466388e-02,7.07157457465212191394e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','upper bound','illustration',2.14656022414545910592e+00,8.88888888888889,2.72659309250374190004e+03,1.52465145845322114226e-01,7.28702004159678895511e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'compressor','2 × estimate','illustration',2.70976984287581634802e+00,8.88888888888889,2.88646002101624526391e+03,1.31737138459872671347e-01,7.23733123427277913464e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',3.38778821586669520726e+00,4.33333333333333303727e+00,4.17416618966598434786e+02,3.08271161024720186105e-04,5.92288368649285246192e-02,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',3.39335553487746954814e+00,4.33333333333333303727e+00,4.1750488635699679208e+02,2.96082258759877703369e-04,5.92173732913282568901e-02,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',6.78671106975493909629e+00,4.33333333333333303727e+00,4.77036806871521662292e+02,5.23739855727132219698e-02,1.05773053443872333545e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',1.15760076009992989303e+01,4.33333333333333303727e+00,5.29077536451850619428e+02,2.13628341812879929406e-01,2.24588662499375923964e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',1.35734221395098781921e+01,4.33333333333333303727e+00,543.421335464812,2.80513234517773435428e-01,2.65090628986601184458e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',3.38778821586669520726e+00,8.66666666666666607454e+00,3.25658032925742418222e+02,1.36320302914213931089e-01,1.71834584544218293977e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',3.39335553487746954814e+00,8.66666666666666607454e+00,3.25862383015270154376e+02,1.35750217506283021862e-01,1.71418890132342127685e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',6.78671106975493909629e+00,8.66666666666666607454e+00,421.825457864769,0.0,5.89388242462102196483e-02,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',1.15760076009992989303e+01,8.66666666666666607454e+00,492.31997137622,8.73309670012882843792e-02,1.34521866558156344417e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',1.35734221395098781921e+01,8.66666666666666607454e+00,5.11060395935254121015e+02,1.43927218394341860374e-01,1.77341739385572405574e-01,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',3.38778821586669520726e+00,1.73333333333333321495e+01,2.6024502592620075347e+02,3.89206647147113615758e-01,3.2259093513095349337e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',3.39335553487746954814e+00,1.73333333333333321495e+01,2.60505056534220329916e+02,3.87882149236456585938e-01,3.21944463172529116157e-01,1,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',6.78671106975493909629e+00,1.73333333333333321495e+01,3.77298464500097281877e+02,3.0158131623669204302e-02,8.64886206639465804357e-02,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',1.15760076009992989303e+01,1.73333333333333321495e+01,4.61171856935984919795e+02,2.60000986433672753861e-02,0.0827864665918534,0,'This table is about age replacement, not the recommended policy (condition monitoring).');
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
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.36304419515564312348e+00,2.25,1.35450704671228527333e+03,6.32661872248488243997e-01,7.03703590204273643493e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.76484325168508959791e+00,2.25,5.84778044924839718972e+02,4.19846479426329466377e-01,0.659292847383719,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.72608839031128624696e+00,2.25,3.92648465480714776287e+02,1.17357874889332691736e-01,5.67057375233956717508e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.85149260863574927071e+00,2.25,3.62486199385143322612e+02,7.4791596199863308314e-02,5.49911021943234823439e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',5.45217678062257249393e+00,2.25,3.58967778126517089287e+02,7.02197290606820789804e-02,5.47988288739380102754e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.36304419515564312348e+00,4.5,4.7377164061236942418e+02,2.48275707599594719354e-01,6.12463938685597453215e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.76484325168508959791e+00,4.5,3.02702348984547938933e+02,1.33922065659366484879e-02,5.22641038658786638571e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.72608839031128624696e+00,4.5,2.65210137314496250835e+02,0.0,5.16248148842404108727e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.85149260863574927071e+00,4.5,2.76135770139399312479e+02,1.24377749000270654278e-03,5.1684908107963145607e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',5.45217678062257249393e+00,4.5,2.96714800526516228277e+02,0.00964469157445813,5.20869217463794553779e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.36304419515564312348e+00,9.0,2.39059128220976958791e+02,8.16117978944430610965e-03,5.20164175277381790607e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.76484325168508959791e+00,9.0,1.85310246478994969272e+02,9.60565574408247524473e-02,5.58643349311184422845e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.72608839031128624696e+00,9.0,1.9493857553363858415e+02,0.0709859573838707,5.4831167689698667722e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.85149260863574927071e+00,9.0,2.22461268807959612549e+02,2.33012800100569350547e-02,5.27263514071983241393e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',5.45217678062257249393e+00,9.0,2.54840491270686015918e+02,1.20901680644092124339e-03,5.16832306703928434643e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block replacement) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','0.5 × estimate','illustration',1.28234922949399976488e+00,2.0,2.70217956781501379747e+03,4.76806563935575411505e-01,6.66666666666666629659e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','lower bound','illustration',1.84088765901511797196e+00,2.0,5.51717934492856898042e+02,3.40358597148864294723e-01,6.32733467228606905052e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','1 × estimate','illustration',2.56469845898799952976e+00,2.0,3.8721252877108855727e+02,1.28514666603782856668e-01,5.63790467937245187712e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','upper bound','illustration',3.42028117543068566064e+00,2.0,3.44252373645495310947e+02,7.21990044261615615539e-02,5.40879209351016854157e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','2 × estimate','illustration',5.12939691797599905953e+00,2.0,327.219752919546,5.23643980390651186951e-02,5.32225856782625461605e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','0.5 × estimate','illustration',1.28234922949399976488e+00,4.0,6.12672987584207589866e+02,3.94097229611394039849e-01,6.46890586833450464965e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','lower bound','illustration',1.84088765901511797196e+00,4.0,2.79754014549645432905e+02,1.06454678798715285381e-02,0.512916378403327,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','1 × estimate','illustration',2.56469845898799952976e+00,4.0,2.46439870827564959658e+02,0.0,5.07731145354808122149e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','upper bound','illustration',3.42028117543068566064e+00,4.0,2.47441272826277270258e+02,1.09624284476694811019e-05,5.07736541757746406844e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','2 × estimate','illustration',5.12939691797599905953e+00,4.0,2.63468830387007471919e+02,2.96740466375489120309e-03,5.0918758440587108538e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','0.5 × estimate','illustration',1.28234922949399976488e+00,8.0,2.74937760033166796354e+02,7.9385689667943459824e-03,5.11608276732776534601e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','lower bound','illustration',1.84088765901511797196e+00,8.0,1.7264741111062139111e+02,8.51577629277460168566e-02,5.46361947117205426494e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','1 × estimate','illustration',2.56469845898799952976e+00,8.0,1.75925745348125019519e+02,7.63613794587636451893e-02,5.42654665951760817321e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','upper bound','illustration',3.42028117543068566064e+00,8.0,1.92645764831866500793e+02,4.0689298640414817143e-02,5.26978075696266534677e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','2 × estimate','illustration',5.12939691797599905953e+00,8.0,2.23189648854802214828e+02,6.5678680348135731748e-03,5.10943205840377556725e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'valve','lower bound','illustration',1.83900855317943934252e+00,4.5,3.5644364300905010622e+02,5.756057970371664112e-02,4.33465352828656058647e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','0.5 × estimate','illustration',2.6352322084078370068e+00,4.5,3.22343816068026228554e+02,6.0563156154618269511e-03,4.04462055865892344819e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','1 × estimate','illustration',5.2704644168156740136e+00,4.5,3.58010890272286474099e+02,6.12152417762146239255e-02,4.35416411017669258143e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','2 × estimate','illustration',1.05409288336313480274e+01,4.5,4.13776007519057543483e+02,2.67765938751380216942e-01,5.27401161704294296761e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','upper bound','illustration',1.12284353600719910559e+01,4.5,4.18617198353520791453e+02,0.292856123214958,5.365727870825501844e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','lower bound','illustration',1.83900855317943934252e+00,9.0,2.23132145388835510867e+02,1.5834380012518356473e-01,4.82757442289571736537e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','0.5 × estimate','illustration',2.6352322084078370068e+00,9.0,2.34339802614276209173e+02,1.17006857498535454809e-01,0.463615907223244,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','1 × estimate','illustration',5.2704644168156740136e+00,9.0,3.05865736401644085153e+02,0.0,4.00855290115232909542e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','2 × estimate','illustration',1.05409288336313480274e+01,9.0,3.82538875578290742396e+02,1.33547452719791737152e-01,4.7144276276462759867e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','upper bound','illustration',1.12284353600719910559e+01,9.0,3.88882122053234070332e+02,1.56947347937334447109e-01,4.82133123038871902465e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','lower bound','illustration',1.83900855317943934252e+00,18.0,1.4697015825689697977e+02,6.90808249497878223976e-01,6.45645974306846559542e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','0.5 × estimate','illustration',2.6352322084078370068e+00,18.0,1.75672394267774478748e+02,4.25593729486513971949e-01,5.79722681509988291281e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','1 × estimate','illustration',5.2704644168156740136e+00,18.0,265.043591662546,3.73641221361435960091e-02,4.22435481332238182972e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','2 × estimate','illustration',1.05409288336313480274e+01,18.0,3.56128915044903749265e+02,5.68405087436840705805e-02,4.33079348371119388083e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'valve','upper bound','illustration',1.12284353600719910559e+01,18.0,3.63624644589187539633e+02,7.52512782839862559569e-02,4.4278633098585717942e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.21304325414636560154e+00,4.0,8.64666064659352400639e+02,1.0279029397684,8.32600223219512325378e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',1.73789771882834531702e+00,4.0,2.92421424726682118947e+02,1.89910414528991156046e-01,7.1470919549510836255e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.42608650829273120308e+00,4.0,2.46251725678399736797e+02,8.6223744918960454342e-02,6.87476451294984580719e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.24551773185826908374e+00,4.0,2.44253707626343214082e+02,8.23089973058814816653e-02,6.86346043232805125278e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',4.85217301658546240616e+00,4.0,2.58613878693082369867e+02,1.1168739131437921408e-01,6.94634928756042269171e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.21304325414636560154e+00,8.0,3.44347519702990496177e+02,3.23880370617752211259e-01,7.43579173025036621602e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',1.73789771882834531702e+00,8.0,1.74569254957785318545e+02,1.17464369877584573487e-04,6.60569371555162376807e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.42608650829273120308e+00,8.0,1.7226216320297356787e+02,0.0,0.660529500550275,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.24551773185826908374e+00,8.0,1.87554858668533256608e+02,4.81834372360778750987e-03,6.62157342598134301958e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',4.85217301658546240616e+00,8.0,2.169895086546391667e+02,3.5764278805645588477e-02,6.72251200011287131097e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.21304325414636560154e+00,16.0,1.70352089298344708365e+02,8.24126798524282833113e-05,6.60557474918422871112e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',1.73789771882834531702e+00,16.0,1.11354114649419614127e+02,1.24957793268210659576e-01,6.98237123667101888813e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.42608650829273120308e+00,16.0,1.25417622673660503099e+02,6.61371302681197370532e-02,6.81588334359621739189e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.24551773185826908374e+00,16.0,1.48118576348733029133e+02,1.5029813973454819731e-02,6.65556129705365595583e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',4.85217301658546240616e+00,16.0,1.85384095558931363718e+02,0.00358745175682329,6.61742981286317144551e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(3,'compressor','0.5 × estimate','illustration',0.740939650538718,2.2222222222222223209e+00,NULL,8.91597309540410609685e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','lower bound','illustration',8.52026388578753790525e-01,2.2222222222222223209e+00,NULL,8.91597309540410609685e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','1 × estimate','illustration',1.48187930107743603969e+00,2.2222222222222223209e+00,1.28147109593956174647e+04,6.44088608543720297916e-02,6.93024051844193911264e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','upper bound','illustration',2.27917749538696634559e+00,2.2222222222222223209e+00,6.00810489873320511828e+03,2.23077325933118686407e-03,6.7397935884207282875e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','2 × estimate','illustration',2.96375860215487207938e+00,2.2222222222222223209e+00,5.26159613165385690088e+03,1.42672598952842122344e-05,6.73256742444762190658e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','0.5 × estimate','illustration',0.740939650538718,4.44444444444444464181e+00,NULL,8.91597309540410609685e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','lower bound','illustration',8.52026388578753790525e-01,4.44444444444444464181e+00,NULL,8.91597309540410609685e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','1 × estimate','illustration',1.48187930107743603969e+00,4.44444444444444464181e+00,5.31190461863346081354e+03,0.0,6.73252080713787726118e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','upper bound','illustration',2.27917749538696634559e+00,4.44444444444444464181e+00,3.70724768485313461497e+03,2.38971443576483366655e-02,6.80878180892670936685e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','2 × estimate','illustration',2.96375860215487207938e+00,4.44444444444444464181e+00,3.66726369083434292398e+03,2.54756161429636751591e-02,6.81369391780194511021e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','0.5 × estimate','illustration',0.740939650538718,8.88888888888889,NULL,8.91597309540410609685e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','lower bound','illustration',8.52026388578753790525e-01,8.88888888888889,NULL,8.91597309540410609685e-02,0.7,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','1 × estimate','illustration',1.48187930107743603969e+00,8.88888888888889,2.88852319559997158648e+03,7.58584776361723722715e-02,6.96290984289933745365e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','upper bound','illustration',2.27917749538696634559e+00,8.88888888888889,2.55501723606823452432e+03,1.14832848136934506655e-01,7.06908600843381362821e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
INSERT INTO "sensitivity" VALUES(3,'compressor','2 × estimate','illustration',2.96375860215487207938e+00,8.88888888888889,2.76293770792725308627e+03,0.0888636491706234,6.99918424556561502569e-01,1,'This table is about age replacement, not the recommended policy (replace at the next stop).');
CREATE TABLE wearout_budget_curve (
	plan_id INTEGER NOT NULL, 
	budget DOUBLE, 
	hours DOUBLE, 
	failures DOUBLE, 
	total_cost DOUBLE, 
	delay_cost DOUBLE, 
	jobs_put_off BIGINT
);
INSERT INTO "wearout_budget_curve" VALUES(1,750.0,12.0,1.055,4.41026499924999552601e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,1125.0,12.0,1.055,4.41026499924999552601e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,1500.0,12.0,1.055,4.41026499924999552601e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,1.65000000000000022733e+03,12.0,1.055,4.41026499924999552601e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,2250.0,12.0,1.055,4.41026499924999552601e+03,0.0,0);
INSERT INTO "wearout_budget_curve" VALUES(1,3000.0,12.0,1.055,4.41026499924999552601e+03,0.0,0);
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
INSERT INTO "wearout_entries" VALUES(1,'pump-seal','P-3','preventive','2023-10-02',NULL,NULL,'[19712.0, 19525.0, 18922.0, 18415.0, 18396.0, 18020.0, 17586.0, 17141.0, 16801.0]','Planning','2026-12-24 19:16:16.000000',NULL);
CREATE TABLE wearout_plant (
	id TEXT NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "wearout_plant" VALUES('68e86ee9849341b6bfaf4b7d1bb40643');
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
INSERT INTO "wearout_schedule" VALUES(1,'impeller','slurry-3','2024-01-01','2024-01-01',100.0,NULL,0.0,NULL,'W40D05B7A5C6');
INSERT INTO "wearout_schedule" VALUES(1,'impeller','slurry-2','2024-01-01','2024-01-01',100.0,NULL,0.0,NULL,'W13F46C86038');
INSERT INTO "wearout_schedule" VALUES(1,'impeller','slurry-1','2024-03-23','2024-03-23',100.0,NULL,0.0,NULL,'WD9CCB2E6F76');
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
INSERT INTO "wearout_version" VALUES('0006');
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
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('imports',9);
INSERT INTO "sqlite_sequence" VALUES('runs',3);
INSERT INTO "sqlite_sequence" VALUES('decisions',4);
INSERT INTO "sqlite_sequence" VALUES('wearout_entries',1);
INSERT INTO "sqlite_sequence" VALUES('plans',1);
COMMIT;
