PRAGMA journal_mode = wal;
BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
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
, installed_at DATETIME, asset_status TEXT);
INSERT INTO "assets" VALUES(5,2,'pump-seal','P-1','Kühlhaus',NULL,9000.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "assets" VALUES(5,3,'pump-seal','P-2','Baker''s yard',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "assets" VALUES(5,4,'compressor','C-1','Hall 2',NULL,NULL,NULL,NULL,16.0,NULL,NULL);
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
, expected_saving DOUBLE, expected_saving_per_year DOUBLE, records_end DATE, observed_failures_per_year DOUBLE, expected_failures_per_year DOUBLE, currency TEXT, current_policy TEXT, current_practice TEXT, current_cost_rate DOUBLE, current_cost_per_year DOUBLE, spent_rate DOUBLE, spent_per_year DOUBLE, expected_saving_over_current DOUBLE, expected_saving_over_current_per_year DOUBLE, saving_over_current_per_year_lower DOUBLE, saving_over_current_per_year_upper DOUBLE, catch_up_cost DOUBLE, payback_years DOUBLE);
INSERT INTO "class_results" VALUES(1,'belt','days','age','Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day against 1.57 EUR).','low','it rests on 3 failures; within the bounds it could cost 65% more than the best','failures','illustration','46bf8d922c12720748c3c3a083698716eee941b4c1c5883c709a82c53a4e8dc2','{"lifetime": [["weibull", 11.482483198906909, 598.9259081099727]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["weibull", [22.542870220910164, 20.544752033227706, 18.134033182672084, 15.019933264762054, 11.482483198906909, 8.724479514521022, 6.906763479962805, 5.57022610747729, 4.457603792964957, 3.7669144309585247, 4.750636542021852, 7.476267322458677, 11.482483198906909, 17.512547286370115, 23.73206277707479, 24.155833272884713], [603.2050711140555, 594.5099740825091, 584.4084863236981, 570.2514864111727, 551.2314492214874, 533.6541861686432, 521.5820223695696, 515.3414005584069, 521.193255867686, 574.4648939274658, 676.0105364423074, 693.9406418812969, 676.0907126562627, 651.133654713013, 627.2968014149073, 612.8261275347355]], "rivals": ["gamma", "lognormal"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "46bf8d922c12720748c3c3a083698716eee941b4c1c5883c709a82c53a4e8dc2", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "405340b1ea08bb80f80e5ab7c74912a9e5da038a31b6837ae7dc8bbb5382ba2d", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[3], 17960.0, [], []]], "choice": ["age", 407.2587226021578], "failures": 3, "unit": "days"}}',4.07258722602157774862e+02,2.43285671709599483837e+02,5.03824019255174050625e+02,2.69096724474700066398e-01,8.28680071563006270807e-01,0.541374440616037,0.854425474271351,9.99819448274421818112e-01,6.50909164329387390779e-02,4.75420217735363792154e+02,NULL,4.75420217735363792154e+02,100.0,900.0,9.0,1.09020592146576089653e+00,NULL,0.75,0.0,NULL,3.6396525686554742629e-02,388.534173485303,4.24354574729092803419e+02,3.63014437815799453804e+02,4.43480427865364617906e+02,646.375,NULL,1,3,NULL,'2024-01-01 00:00:00',5.38235304918831758413e-01,3.08789790702617665367e+02,'2024-01-01',8.28701077708451583347e-01,6.21563467986201545478e-01,'EUR','run_to_failure','Today''s practice is running to failure, going by 4 failures.',1.57072634181998083136e+00,573.707796349748,NULL,NULL,5.38235304918831758413e-01,3.08789790702617665367e+02,3.08789790702617665367e+02,5.41665786650527252259e+02,0.0,0.0);
INSERT INTO "class_results" VALUES(1,'compressor','hours','used_minimal_repair','Buy new units and repair each failure and replace at 3,824 hours, which is expected to save 26% against today''s practice of running to failure (39% if the fit is exact: 0.427 EUR per hour against 0.703 EUR).','medium','it rests on 10 failures; the chance that it beats running to failure is 94%; within the bounds it could cost 37% more than the best; within the bounds it could cost 2.6% more than today''s practice','failures','illustration','6dca46cee8bf154aae1445e7d34136b4bee6e95c217450ea96f4edd5858c95e5','{"lifetime": [["weibull", 2.0840145149919467, 6670.2235234591935]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 1986.0, "currency": "EUR", "present_ages": [5520.0, 7096.0], "repair_reach": null}, "edge": ["weibull", [3.412355603826505, 3.216321857678061, 2.924910702510597, 2.529830423185361, 2.0840145149919467, 1.7120323905870305, 1.4466412560805524, 1.2548784950347471, 1.122768741133846, 1.0976036142093368, 1.2734089341691779, 1.6208866849179877, 2.0840145149919462, 2.6714175621421123, 3.2527872363722357, 3.478727708362904], [6285.408945913932, 5976.311574760314, 5684.853723033969, 5377.477613780291, 5093.92157927603, 4939.563729993044, 4971.192432161359, 5252.883709275199, 6021.217002580389, 7733.430848751621, 9601.952682639456, 9938.873370712561, 9292.644945405265, 8312.071175646106, 7345.405027206748, 6691.102326485414]], "rivals": ["gamma"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "6dca46cee8bf154aae1445e7d34136b4bee6e95c217450ea96f4edd5858c95e5", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "6f1286ceb92fbea0e5bb2aa0be18d30eac79e66ff0347d613948c926f22b5021", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["used_minimal_repair", 3823.9519410039143], "failures": 10, "unit": "hours"}}',3.82395194100391427119e+03,2786.04969782207,4.56506023993672570195e+04,4.27338619055562363158e-01,3.68808683706240758581e-01,-1.22022391311715772133e-02,5.25090636247195541308e-01,9.38794931402279320131e-01,1.09596457140592740131e-03,2.55364498883914257032e+03,NULL,2.82259152613517426281e+03,900.0,4000.0,4.44444444444444464181e+00,3.68763166563235200712e+00,NULL,0.75,0.0,NULL,2.24228116095152307796e-01,3.33778946916245240566e+03,4.3786697073275454386e+03,2.82224180045730599891e+03,5.16803155380670432329e+03,7944.0,8.37242525844796636746e-01,2,10,NULL,'2024-01-01 00:00:00',2.5403324505980112713e-01,1.75893559968943304734e+03,'2024-01-01',1.25,1.2499999916688888657e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 10 failures (20% of them repaired).',7.03332705897761867319e-01,7192.98358321641,NULL,NULL,2.63767930000839256887e-01,1.89727839027501204334e+03,-1.85153440981008657224e+02,4.47940337536918286795e+03,1800.0,9.48727403013897463424e-01);
INSERT INTO "class_results" VALUES(1,'fan-bearing','days','condition','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR).','medium','it rests on 6 failures','failures','measured','1efbc55a32408304315c7c3b56c84ae79405ff2fdc65a3127a28ce8d44080832','{"lifetime": [["weibull", 4.129545171745714, 722.9748157322128]], "terms": {"preventive_cost": 600.0, "failure_cost": 5200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0, "life_fraction": 1.0, "failure_probability": 0.05709262134969605}, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["weibull", [6.6910869861344535, 6.286885458437799, 5.734654621339465, 4.991011576803788, 4.129545171745714, 3.406049234625528, 2.8904048910181106, 2.5052873103244577, 2.209701211855073, 2.098754721261322, 2.4406857051229673, 3.17030808658887, 4.129545171745713, 5.360233368929266, 6.567364121908303, 6.905476808306631], [726.4520092470248, 700.4141979077037, 673.4465973833308, 641.9653499817705, 609.3252790023122, 587.4679539289074, 581.169815610001, 592.241171242371, 634.7257173800929, 746.4724120508878, 886.1428351722802, 926.0521341644662, 903.9769163009472, 857.2603052279763, 801.2714413243507, 757.2397323998291]], "rivals": ["gamma", "lognormal"], "paths": {"noise": 9.995157902116475e-05, "trend": 50.1923896399942, "caution": 1.0, "level": 0.68646080760095, "level_spread": 0.007137389218355282, "transform": {"power": 1.0, "proportional": false, "size": 4.21, "sign": 1.0}, "mean": [-0.5303985010078034, 0.001939939709045454], "cover": [[3.122106698382875e-05, 2.535832478617822e-06], [2.535832478617822e-06, 3.0355327195897994e-07]]}, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "1efbc55a32408304315c7c3b56c84ae79405ff2fdc65a3127a28ce8d44080832", "settings": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0}, "own_unit": false}, "records": "57b46014b3490d7db7a00f23c32b395390bc0a2567362e9cb1bfa02697c67029", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["condition", null], "failures": 6, "unit": "days"}}',NULL,NULL,NULL,1.60258783134310833773e+00,7.97673162903485111208e-01,0.786513490162248,8.04324501375272893355e-01,0.9999,0.0,6.92316701156464932862e+03,NULL,6.92316701156464932862e+03,600.0,5200.0,8.66666666666666607454e+00,1.37781787562369895105e+00,4.66700220782086105941e+01,1.0,5.70926213496960530124e-02,7.1,1.0186904555683111706e+00,NULL,NULL,NULL,NULL,940.0,9.32978938740578134236e-01,3,6,NULL,'2024-01-01 00:00:00',7.94946702803362770239e-01,6.89950351189918819738e+03,'2024-01-01',1.20279912184412718367e+00,1.20279911382475712677e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 6 failures.',7.92078724869619943405e+00,8.67920262775886112646e+03,NULL,NULL,7.94946702803362770239e-01,6.8995035118991891068e+03,5.04317613813532352644e+03,8844.80928747227,600.0,0.0869627791282682);
INSERT INTO "class_results" VALUES(1,'gearbox','days','undecided','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.','none',NULL,NULL,NULL,'561a316892d73a6f5023a10564261e7d16a8710e724deabbb77aee16ca5833db','{"lifetime": null, "terms": {"preventive_cost": 3000.0, "failure_cost": 20000.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": null, "rivals": [], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "561a316892d73a6f5023a10564261e7d16a8710e724deabbb77aee16ca5833db", "settings": {"unit": "days", "preventive_cost": 3000.0, "failure_cost": 20000.0, "own_unit": true}, "records": "fdd61b2fa44d58039e28655411931308e8338dfab901da99f3bd2bb0a59d62b6", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["undecided", null], "failures": 0, "unit": "days"}}',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,1500.0,NULL,1,0,NULL,'2024-01-01 00:00:00',NULL,NULL,NULL,NULL,NULL,'EUR',NULL,'Today''s practice is unknown: no job is on record. Set `current_policy` or `current_interval`.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "class_results" VALUES(1,'lamp','days','block','Replace all units together every 186 days, which is expected to save 77% against running to failure (83% if the fit is exact: 0.0272 EUR per day against 0.159 EUR).','medium','it rests on 14 failures; within the bounds it could cost 21% more than the best','failures','illustration','d39926f23aa8505d6f760bcda77e8efaeaabed1583dee982d92ec25e4e81db47','{"lifetime": [["gamma", 6.585944257137399, 85.6961618617443]], "terms": {"preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["gamma", [12.6273424761708, 12.142381761904906, 10.67842262121747, 8.550892541490176, 6.585944257137399, 5.096307872605649, 3.9872082770367467, 3.2142259027358167, 2.9114368430968707, 3.1549886086514913, 3.81590358794445, 4.893666702355762, 6.585944257137398, 8.903905544883454, 11.01801656855636, 12.254471731420418], [44.321232857500924, 43.839369682353016, 47.24992474300152, 56.14499204174569, 70.54043193386823, 90.21234949643554, 117.45624173984302, 155.7798252603883, 195.24916796226125, 204.29690372287845, 181.45859744639964, 144.70470099594667, 105.55032464302363, 74.14109528349913, 56.353673888351146, 47.981616119854955]], "rivals": [], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "d39926f23aa8505d6f760bcda77e8efaeaabed1583dee982d92ec25e4e81db47", "settings": {"unit": "days", "distribution": "gamma", "preventive_cost": 20.0, "failure_cost": 90.0, "block_cost": 4.0, "family": "lighting", "last_block": "2023-09-01T00:00:00", "own_unit": true}, "records": "61afc7e516f6dad96e0780d8d0db8ae1e4665db4691ac098afef23ea89754a00", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["block", 186.23057342223078], "failures": 14, "unit": "days"}}',1.86230573422230776259e+02,1.13276978185217984678e+02,2.58169015874935269048e+02,2.71697251944404936929e-02,8.29618609510460069955e-01,6.14450294832627252894e-01,0.869791465574171,0.9999,2.27215187950657870885e-02,9.66410841126577224713e+01,NULL,9.66410841126577224713e+01,20.0,90.0,4.5,4.35181963954130168747e-01,NULL,0.75,0.0,NULL,-2.00789145975625547835e-02,1.72200402768020978784e+02,2.00707187116704147914e+02,1.55510784747891506185e+02,2.1921836140954630422e+02,1250.0,NULL,2,14,NULL,'2024-01-01 00:00:00',7.71330257674622599139e-01,8.98511574548175673271e+01,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 14 failures.',1.59464159298010277332e-01,1.16488568367196506866e+02,NULL,NULL,7.71330257674622599139e-01,8.98511574548175673271e+01,6.79217534590206923911e+01,1.1716874884786973609e+02,0.0,0.0);
INSERT INTO "class_results" VALUES(1,'pump-seal','days','age','Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR).','medium','within the bounds it could cost 2.0% more than today''s practice','modes','illustration','65d56daf6dffe564f1fc2698e3d3b446f0dccaddc368cbdd48c1a2e5646e7301','{"lifetime": [["weibull", 1.3998565956975102, 813.0394712618016], ["weibull", 5.960225206356321, 513.5505800737062]], "terms": {"preventive_cost": 400.0, "failure_cost": 1600.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": null, "rivals": [], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "65d56daf6dffe564f1fc2698e3d3b446f0dccaddc368cbdd48c1a2e5646e7301", "settings": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0, "own_unit": false}, "records": "7f04cc94d3aeaa61625c9bdf0ac01e94d40863a837fd0153324c4d0568d401ca", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["age", 312.3296581913725], "failures": 28, "unit": "days"}}',3.12329658191372516295e+02,2.57546695639039910472e+02,3.67410966864376575813e+02,2.59128702214350825627e+00,3.66429800557687590512e-01,2.41306309960762632726e-01,4.55493483904317097987e-01,0.9999,NULL,7.07516427564824425646e+03,365.0,1.22897358299400252692e+03,400.0,1600.0,4.0,1.21471667107173386668e+00,NULL,0.75,0.0,NULL,1.22796162982737300239e+00,2.81503232858518401835e+02,3.43429518612383503743e+02,2.44437120397564143568e+02,382.065578957478,632.0,0.554058359911303,4,28,NULL,'2024-01-01 00:00:00',3.43488241177411779414e-01,6.77957202715820130825e+03,'2024-01-01',3.5,3.49999997666756268444e+00,'EUR','age','Today''s practice is replacing at 365 days, as set.',2.66540776421882608104e+00,7.03838457053300498977e+03,8.02623773671001572438e+00,1.17263333333333339401e+04,0.0307290153276253,1.34332160632142654324e+03,-5.86599787067818851955e+01,2.74620157479205136033e+03,1200.0,8.9330804652662387788e-01);
INSERT INTO "class_results" VALUES(1,'valve','days','age','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR).','low','it rests on 3 failures; within the bounds it could cost 63% more than the best','failures','illustration','83b70b2fb3a692a98004d46565678db238c52bef3ecdb34654f7eec9a166ed51','{"lifetime": [["weibull", 5.270464416815674, 597.4647351244322]], "terms": {"preventive_cost": 100.0, "failure_cost": 900.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": ["weibull", [10.339050987080379, 9.407081472267267, 8.290307990293726, 6.86807106825054, 5.270464416815674, 4.024262683728496, 3.2115072791138863, 2.626368566758339, 2.1483995786933674, 1.8428106906483197, 2.238282376060137, 3.4570402637953612, 5.270464416815672, 7.988879097347591, 10.856320337357081, 11.08757248549587], [603.4347382509254, 584.708969666982, 563.5583142459487, 535.046786555573, 498.6499270979302, 467.40566826944337, 449.1388245630714, 444.1238662236455, 463.4530039013989, 568.7106062268597, 786.0914658450348, 827.179515232811, 777.9981413910293, 714.8822989161209, 657.8907073256596, 624.7119170123789]], "rivals": ["gamma", "lognormal"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "83b70b2fb3a692a98004d46565678db238c52bef3ecdb34654f7eec9a166ed51", "settings": {"preventive_cost": 100.0, "failure_cost": 900.0, "own_unit": false}, "records": "96f5190f330e5eccb7827ffbcf1a5adf0cf8a6b17e91e2524c34a17f272cc9d0", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [], "choice": ["age", 305.86573641737095], "failures": 3, "unit": "days"}}',3.05865736417370953853e+02,1.61821302212675504966e+02,4.41673491904559227787e+02,4.04440624929483905081e-01,0.752733946066817,3.46864632447255849534e-01,8.23414805827115126035e-01,0.957467698361566,7.94159193164478693915e-03,4.49699082162504225855e+02,NULL,4.49699082162504225855e+02,100.0,900.0,9.0,1.1770645255322138567e+00,NULL,0.75,0.0,NULL,1.62122164040494343151e-01,2.84687622030314059886e+02,3.2703088916436905719e+02,2.58710859648860434854e+02,3.53031344213678607954e+02,700.0,NULL,4,3,NULL,'2024-01-01 00:00:00',4.7887835941592515887e-01,2.86091998138358917444e+02,NULL,NULL,NULL,'EUR','run_to_failure','Today''s practice is running to failure, going by 3 failures.',1.63564961100067951527e+00,5.97421020417998192885e+02,NULL,NULL,4.7887835941592515887e-01,2.86091998138358917444e+02,2.07050554549729383781e+02,5.94136717657315102788e+02,0.0,0.0);
INSERT INTO "class_results" VALUES(2,'compressor','hours','used_minimal_repair','Buy new units and repair each failure and replace at 3,591 hours, which is expected to save 29% against today''s practice of running to failure (41% if the fit is exact: 0.434 EUR per hour against 0.737 EUR).','medium','it rests on 11 failures; within the bounds it could cost 19% more than the best','failures','illustration','a07c945ddcec3625994cc8ae6fa10134288daeb622917ea389a92850ac4fb2ff','{"lifetime": [["weibull", 2.202165996948691, 6371.559002106894]], "terms": {"preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": 1986.0, "currency": "EUR", "present_ages": [24.0, 7096.0], "repair_reach": null}, "edge": ["weibull", [3.5252136116469357, 3.33322426660837, 3.0431300321756067, 2.6485093271398235, 2.202165996948691, 1.826450606818599, 1.5559108573411868, 1.3600480198632374, 1.2268389247233238, 1.2056116477452636, 1.3871295109844595, 1.7385041556277494, 2.2021659969486906, 2.7818858915749036, 3.351535209326226, 3.583175111429635], [6154.341524197518, 5860.037475972307, 5577.511659535344, 5275.601879436013, 4990.409217769904, 4819.728763085152, 4815.799285993557, 5029.514082831424, 5647.402640406965, 7011.516794113223, 8535.314779196744, 8956.133209517926, 8580.043135445405, 7869.556702854437, 7097.630626197134, 6528.743057718363]], "rivals": ["gamma"], "paths": null, "moved": null, "as_of_is_now": false, "inputs": {"fingerprint": "a07c945ddcec3625994cc8ae6fa10134288daeb622917ea389a92850ac4fb2ff", "settings": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}, "own_unit": true}, "records": "17c8de921c0e311634ff21458d7cb66d4bca4a864c1e604a62d113834e6de1e4", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2, 8], 16998.0, [], []]], "choice": ["used_minimal_repair", 3590.7016783071663], "failures": 11, "unit": "hours"}}',3.59070167830716627569e+03,2.68478633456440502424e+03,1.66052840459121653108e+04,4.33635884184697062426e-01,3.88266787942088464902e-01,7.06137930771666422202e-02,5.3174553569342408732e-01,9.71649964055820936081e-01,6.16941583775343360684e-05,2.81476182827221236941e+03,NULL,3.10253780521719454564e+03,900.0,4000.0,4.44444444444444464181e+00,3.6137530656190803846e+00,NULL,0.75,0.0,NULL,2.20976570138668643172e-01,3154.75382489595,4.08232640096706245452e+03,2.68675182675250698587e+03,4.77234988810813592864e+03,7944.0,1.3112392053050438978e+00,2,11,NULL,'2024-01-01 00:00:00',2.8393585351179534415e-01,2.05840887493600848746e+03,'2024-01-01',1.375,1.37499999083400181731e+00,'EUR','run_to_failure','Today''s practice is running to failure, going by 11 failures (18% of them repaired).',7.37003226046161308282e-01,7.53733199277409221398e+03,NULL,NULL,2.88900851334904118505e-01,2.17754162950624458971e+03,3.19043418385621862392e+02,4.60388856739317543559e+03,900.0,4.13310123583756294785e-01);
INSERT INTO "class_results" VALUES(2,'pump-seal','days','age','Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR).','medium','within the bounds it could cost 0.2% more than today''s practice','modes','illustration','108f88ff2c6dbe841ded9a3d0630174f3400b6f166e5f93722a47446d04b28fc','{"lifetime": [["weibull", 1.3998565956975102, 813.0394712618016], ["weibull", 5.960225206356321, 513.5505800737062]], "terms": {"preventive_cost": 400.0, "failure_cost": 3200.0, "block_cost": null, "repair_cost": null, "opportunity": null, "used": null, "condition": null, "policies": null, "min_saving": 0.01, "new_unit_price": null, "repair_horizon": null, "currency": "EUR", "present_ages": null, "repair_reach": null}, "edge": null, "rivals": [], "paths": null, "moved": "The recommendation moved from age at 312 days to age at 253 days, after a change in `failure_cost` (1600 to 3200). Check that the change is right.", "as_of_is_now": false, "inputs": {"fingerprint": "108f88ff2c6dbe841ded9a3d0630174f3400b6f166e5f93722a47446d04b28fc", "settings": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0, "own_unit": false}, "records": "7f04cc94d3aeaa61625c9bdf0ac01e94d40863a837fd0153324c4d0568d401ca", "family": "cf1cbb66a638b4860a516671fb74850e6ccf787fe6c4c8d29e9c04efe880bd05", "as_of": "2024-01-01T00:00:00", "logs": [[[2], 16998.0, [], []]], "choice": ["age", 252.80029250188133], "failures": 28, "unit": "days"}}',2.52800292501881330043e+02,1.86394120786013587579e+02,3.25687781542746790808e+02,3.98799022898973198891e+00,5.12467792420586598645e-01,3.44527535635475723463e-01,0.631212324589097,0.9999,NULL,1.00263181326377107322e+04,365.0,1.73803258053071681393e+03,400.0,3200.0,8.0,1.21471667107173386668e+00,NULL,0.75,0.0,NULL,2.62466483667359673503e+00,2.22095088417358539341e+02,2.83935968656941327024e+02,1.86250762719137696876e+02,3.21963767609139210894e+02,632.0,0.554058359911303,4,28,NULL,'2024-01-01 00:00:00',4.93816576621618819054e-01,9.70241801067839878657e+03,'2024-01-01',3.5,3.49999997666756268444e+00,'EUR','age','Today''s practice is replacing at 365 days, as set.',4.52668683009924066595e+00,9.0778811069714683982e+03,8.02623773671001572438e+00,1.17263333333333339401e+04,1.31224381337942785918e-01,1.90446210947400982153e+03,-1.0616237709010675871e+01,3.86874744055444307385e+03,1200.0,6.3009917290054462402e-01);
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
, observed_until DATETIME, all_failed TEXT, ages TEXT, same_job_days DOUBLE, current_policy TEXT, new_unit_price DOUBLE, repair_horizon DOUBLE, merge_ids TEXT);
INSERT INTO "classes" VALUES(6,2,'lamp','days','gamma','lighting',20.0,90.0,4.0,NULL,NULL,NULL,NULL,NULL,NULL,'2023-09-01 00:00:00',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "classes" VALUES(6,3,'gearbox','days',NULL,NULL,3000.0,20000.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "decisions" VALUES(1,'pump-seal',NULL,'accept','Planning',NULL,NULL,'age',NULL,3.12329658191372516295e+02,NULL,NULL,'2024-01-01','2026-12-23 21:05:49.000000');
INSERT INTO "decisions" VALUES(2,'pump-seal','P-2','override','Planning','With the spring stop',NULL,'age','plan',3.12329658191372516295e+02,75.0,'2024-04-12','2024-01-01','2026-12-23 21:05:50.000000');
INSERT INTO "decisions" VALUES(3,'compressor','C-1','override','Zoë O''Neill',NULL,'run_to_failure','used_minimal_repair','replace_now',3.59070167830716627569e+03,7096.0,NULL,'2024-01-01','2026-12-23 21:05:57.000000');
INSERT INTO "decisions" VALUES(4,'lamp','007','reject','Planning','50% are due to go',NULL,'block','plan',1.86230573422230776259e+02,122.0,NULL,'2024-01-01','2026-12-23 21:05:58.000000');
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
, age_unit TEXT, date_step DOUBLE, wording TEXT);
INSERT INTO "events" VALUES(2,2,'pump-seal','P-1','install',NULL,'W-1',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,3,'pump-seal','P-1','failure','wear','W-2',NULL,2670.0,'2017-02-17 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,4,'pump-seal','P-1','failure','leak','W-3',NULL,2940.0,'2017-07-09 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,5,'pump-seal','P-1','failure','leak','W-4',NULL,3051.0,'2017-11-02 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,6,'pump-seal','P-1','failure','wear','W-5',NULL,2704.0,'2019-05-09 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,7,'pump-seal','P-1','failure','leak','W-6',NULL,3155.0,'2020-06-28 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,8,'pump-seal','P-1','failure','leak','W-7',NULL,2761.0,'2021-09-14 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,9,'pump-seal','P-1','failure','wear','W-8',NULL,2872.0,'2022-07-19 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,10,'pump-seal','P-1','failure','leak','W-9',NULL,3094.0,'2023-04-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,11,'pump-seal','P-2','install',NULL,'W-10',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,12,'pump-seal','P-2','failure','leak','W-11',NULL,3211.0,'2016-07-16 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,13,'pump-seal','P-2','failure','wear','W-12',NULL,3007.0,'2017-11-11 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,14,'pump-seal','P-2','failure','wear','W-13',NULL,2870.0,'2019-04-25 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,15,'pump-seal','P-2','failure','wear','W-14',NULL,3134.0,'2020-04-22 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,16,'pump-seal','P-2','failure','wear','W-15',NULL,2825.0,'2021-08-12 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,17,'pump-seal','P-2','failure','leak','W-16',NULL,2862.0,'2022-02-11 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,18,'pump-seal','P-2','failure','wear','W-17',NULL,3170.0,'2023-07-03 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,19,'pump-seal','P-2','failure','leak','W-18',NULL,2857.0,'2023-10-18 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,20,'pump-seal','P-3','install',NULL,'W-19',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,21,'pump-seal','P-3','failure','wear','W-20',NULL,2695.0,'2017-06-05 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,22,'pump-seal','P-3','failure','wear','W-21',NULL,3510.0,'2019-02-13 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,23,'pump-seal','P-3','failure','leak','W-22',NULL,3118.0,'2019-10-30 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,24,'pump-seal','P-3','failure','wear','W-23',NULL,2930.0,'2021-03-04 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,25,'pump-seal','P-3','failure','wear','W-24',NULL,3056.0,'2022-11-26 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,26,'pump-seal','P-4','install',NULL,'W-25',NULL,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,27,'pump-seal','P-4','failure','leak','W-26',NULL,3001.0,'2017-04-08 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,28,'pump-seal','P-4','failure','wear','W-27',NULL,3291.0,'2018-03-14 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,29,'pump-seal','P-4','failure','wear','W-28',NULL,3102.0,'2019-01-25 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,30,'pump-seal','P-4','failure','wear','W-29',NULL,3085.0,'2020-04-05 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,31,'pump-seal','P-4','failure','wear','W-30',NULL,3167.0,'2021-04-02 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,32,'pump-seal','P-4','failure','wear','W-31',NULL,2820.0,'2022-07-31 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,33,'pump-seal','P-4','failure','leak','W-32',NULL,2765.0,'2022-11-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,34,'compressor','C-1','install',NULL,'W-33',0.0,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,35,'compressor','C-1','failure',NULL,'W-34',7944.0,NULL,'2017-10-24 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,36,'compressor','C-1','failure',NULL,'W-35',12264.0,NULL,'2018-10-19 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,37,'compressor','C-1','preventive',NULL,'W-36',18852.0,NULL,'2020-04-20 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,38,'compressor','C-1','failure',NULL,'W-37',23784.0,NULL,'2021-06-05 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,39,'compressor','C-1','failure',NULL,'W-38',29472.0,NULL,'2022-09-22 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,40,'compressor','C-1','repair',NULL,'W-39',30552.0,NULL,'2022-12-21 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,41,'compressor','C-2','install',NULL,'W-40',0.0,NULL,'2016-01-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,42,'compressor','C-2','failure',NULL,'W-41',7272.0,NULL,'2017-08-29 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,43,'compressor','C-2','failure',NULL,'W-42',11244.0,NULL,'2018-07-26 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,44,'compressor','C-2','preventive',NULL,'W-43',18828.0,NULL,'2020-04-18 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,45,'compressor','C-2','failure',NULL,'W-44',23760.0,NULL,'2021-06-03 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,46,'compressor','C-2','failure',NULL,'W-45',29544.0,NULL,'2022-09-28 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,47,'compressor','C-2','repair',NULL,'W-46',30624.0,NULL,'2022-12-27 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,48,'fan-bearing','F-1','install',NULL,'W-47',NULL,NULL,'2019-01-05 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,49,'fan-bearing','F-1','failure',NULL,'W-48',NULL,NULL,'2020-12-10 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,50,'fan-bearing','F-1','failure',NULL,'W-49',NULL,NULL,'2022-03-18 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,51,'fan-bearing','F-2','install',NULL,'W-50',NULL,NULL,'2019-06-04 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,52,'fan-bearing','F-2','failure',NULL,'W-51',NULL,NULL,'2021-12-30 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,53,'fan-bearing','F-2','failure',NULL,'W-52',NULL,NULL,'2023-04-13 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,54,'fan-bearing','F-3','install',NULL,'W-53',NULL,NULL,'2019-11-01 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,55,'fan-bearing','F-3','failure',NULL,'W-54',NULL,NULL,'2021-10-06 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(2,56,'fan-bearing','F-3','failure',NULL,'W-55',NULL,NULL,'2023-02-08 00:00:00',NULL,NULL,NULL);
INSERT INTO "events" VALUES(3,2,'','B-1',NULL,NULL,'T-1',NULL,NULL,'2019-03-05 02:30:00',NULL,NULL,'{"description": "Belt torn at the splice"}');
INSERT INTO "events" VALUES(3,3,'','B-1',NULL,NULL,'T-2',NULL,NULL,'2020-08-11 14:00:00',NULL,NULL,'{"description": "Belt torn"}');
INSERT INTO "events" VALUES(3,5,'','B-1',NULL,NULL,'T-4',NULL,NULL,'2022-05-19 23:00:00',NULL,NULL,'{"description": "Main belt torn again"}');
INSERT INTO "events" VALUES(3,6,'','B-1',NULL,NULL,'T-5',NULL,NULL,'2023-06-30 12:15:00',NULL,NULL,'{"description": "Painted the guard"}');
INSERT INTO "events" VALUES(3,7,'','B-1',NULL,NULL,'T-6',NULL,NULL,'2023-11-21 03:45:00',NULL,NULL,'{"description": "Belt torn by a stone"}');
INSERT INTO "events" VALUES(8,2,'compressor','C-2','failure',NULL,'L-1',35040.0,NULL,'2023-12-30 00:00:00',NULL,NULL,NULL);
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
INSERT INTO "findings" VALUES(1,'fan-bearing',NULL,NULL,'condition_measured','info','A replay of 9 lives, each forecast from the others, uses 100% of a life with 5.7% failing first. Due dates allow a 0.1% chance of reaching the limit.');
INSERT INTO "findings" VALUES(1,'gearbox',NULL,NULL,'no_failures','warning','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.');
INSERT INTO "findings" VALUES(1,'pump-seal',NULL,NULL,'modes_combined','info','The policies use the combined lifetime of 2 failure modes (shapes: leak 1.4, wear 5.96), not the single fit. See `wearout show modes`.');
INSERT INTO "findings" VALUES(1,'','lamp','009','rejected_row','warning','lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.');
INSERT INTO "findings" VALUES(1,'',NULL,NULL,'orders_unmatched','warning','1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
INSERT INTO "findings" VALUES(2,'pump-seal',NULL,NULL,'modes_combined','info','The policies use the combined lifetime of 2 failure modes (shapes: leak 1.4, wear 5.96), not the single fit. See `wearout show modes`.');
INSERT INTO "findings" VALUES(2,'pump-seal',NULL,NULL,'recommendation_moved','warning','The recommendation moved from age at 312 days to age at 253 days, after a change in `failure_cost` (1600 to 3200). Check that the change is right.');
INSERT INTO "findings" VALUES(2,'','lamp','009','rejected_row','warning','lifetimes.csv line 18 was left out: age is "unreadable". It must be a number.');
INSERT INTO "findings" VALUES(2,'',NULL,NULL,'orders_unmatched','warning','1 order of 5 with text got no class from any rule, and count for nothing. A failure among them makes its part look longer lived. `wearout rules` shows their commonest words.');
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
, threshold DOUBLE, early_shape DOUBLE, early_scale DOUBLE, early_share DOUBLE);
INSERT INTO "fits" VALUES(1,'belt','weibull','data',1,1.1482483198906908939e+01,5.98925908109972738192e+02,3.76349313102406846098e+00,2.44783608465743469646e+01,5.15090979874754452795e+02,6.95183627003253491218e+02,4.92332972834835345564e+02,3.06525152239823626141e+02,5.74042310954723120639e+02,572.983323726004,-1.63246782049454957079e+01,3.66493564098909914146e+01,1.1482483198906908939e+01,5.98925908109972738192e+02,3,1,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'belt','gamma','data',0,1.25057292081677900346e+02,4.59003510967513506102e+00,1.44854444554681300867e+01,4.43074951022773689136e+02,1.29370662718501949761e+00,4.019292563290889575e+01,5.09296390966110038792e+02,3.69526865397609583386e+02,5.65120881503129112409e+02,5.74017361375799850965e+02,-1.60636242258043111514e+01,3.61272484516086223038e+01,1.25057292081677900346e+02,4.59003510967513506102e+00,3,1,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'compressor','weibull','data',1,2.08401451499194667604e+00,6.6702235234591935294e+03,1.08754833675856077412e+00,3.48159093873124669826e+00,4.92794414036014950418e+03,9.98537655288800669959e+03,2.26557846847941891607e+03,8.10370103296392130676e+02,3.68602136842521485951e+03,5.90811397002892499602e+03,-9.63899468020494794035e+01,1.96779893604098958803e+02,2.08401451499194667604e+00,6.6702235234591935294e+03,10,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'compressor','gamma','data',0,2.52718362347250335986e+00,2.48638677306140561985e+03,9.78360930635699843627e-01,5.33141314882764927318e+00,1.05667222748840163146e+03,8.50818812213207638708e+03,2.04072100238730831742e+03,660.004834435389,3.34668634861640066453e+03,6.28355593449942807652e+03,-9.69257288087559487621e+01,1.97851457617511897529e+02,2.52718362347250335986e+00,2.48638677306140561985e+03,10,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'fan-bearing','weibull','data',1,4.12954517174571389404e+00,7.22974815732212846338e+02,2.09274263354484668653e+00,6.90705979845275308548e+00,5.81102877578436846292e+02,9.26052134164466224288e+02,4.19234841992241570075e+02,2.29244591592003644098e+02,5.71202658043722181005e+02,656.500400368151,-4.02936502451568188129e+01,8.45873004903136376225e+01,4.12954517174571389404e+00,7.22974815732212846338e+02,6,3,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'fan-bearing','gamma','data',0,1.41130528447191938568e+01,4.63619252404017316831e+01,3.94343897271845467145e+00,3.58252031473384278123e+01,1.78157923513580449537e+01,1.83851625004277963171e+02,4.43366075998045118923e+02,2.74806686083080705892e+02,5.57434399339968194913e+02,6.54308300900710264596e+02,-3.99559791939539579166e+01,8.39119583879079158385e+01,1.41130528447191938568e+01,4.63619252404017316831e+01,6,3,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'lamp','gamma','data',1,6.58594425713739894945e+00,85.6961618617443,2.91143684309687067468e+00,1.26281115895011097904e+01,4.36425886607535957768e+01,2.05717752530304494491e+02,3.07194250644734097484e+02,1.92264672981380101649e+02,3.98747019349741151474e+02,5.64390145072071845776e+02,-8.6151251641878516807e+01,1.76302503283757033619e+02,6.58594425713739894945e+00,85.6961618617443,14,3,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'lamp','weibull','data',0,2.44258933493955643356e+00,6.37665105239869490095e+02,1.61039972222912086685e+00,3.39300825534958327978e+00,5.0101947607500710545e+02,8.07317249610921521679e+02,2.53790527278788204047e+02,1.39819244536933524609e+02,3.70739227401762434506e+02,5.65476299450560645695e+02,-8.74961430321648521175e+01,1.78992286064329704227e+02,2.44258933493955643356e+00,6.37665105239869490095e+02,14,3,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'pump-seal','weibull','data',1,2.79499874866386,4.35360319312293654559e+02,2.00445915528528040283e+00,3.74259901095964320205e+00,3.77755653910654928036e+02,5.01858928326031559661e+02,1.94616952482070303172e+02,1.33160771366407942655e+02,252.14603358357,3.876407716991362804e+02,-1.82780652030668079536e+02,3.69561304061336159064e+02,2.79499874866386,4.35360319312293654559e+02,28,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'pump-seal','gamma','data',0,4.41169635774142410156e+00,8.87565333157324545289e+01,2.5780379890033153778e+00,7.00570555450482412851e+00,5.42174057843658943047e+01,1.60831098850120667977e+02,1.79593454207894922093e+02,1.242354025720595132e+02,2.29306334960752479902e+02,3.91566874754772243239e+02,-1.85163954080764398208e+02,3.74327908161528796434e+02,4.41169635774142410156e+00,8.87565333157324545289e+01,28,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'valve','weibull','data',1,5.2704644168156740136e+00,5.97464735124432195318e+02,1.83900855317943934252e+00,1.12284353600719910559e+01,4.43881273404436342382e+02,8.31525796324934844943e+02,3.89832911563771460795e+02,1.57244675512638309557e+02,5.41976831014899062231e+02,5.50240096623986573842e+02,-1.86350246511045121167e+01,4.12700493022090242334e+01,5.2704644168156740136e+00,5.97464735124432195318e+02,3,1,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(1,'valve','gamma','data',0,2.15252773412157942804e+01,2.54258529266401787092e+01,3.0403151016833871445e+00,7.4805019498831413216e+01,7.24648665925032720025e+00,2.04983130293752623183e+02,4.02605376360600303092e+02,1.91761434097724418283e+02,5.21390936781665573088e+02,5.47298535882893133919e+02,-1.85486767194501673827e+01,4.10973534389003347655e+01,2.15252773412157942804e+01,2.54258529266401787092e+01,3,1,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'compressor','weibull','data',1,2.20216599694869108461e+00,6.37155900210689378568e+03,1.19378108471254607003e+00,3.58781849422359178092e+00,4.79527842691368914526e+03,8.96056706069208667043e+03,2.29321791710752449951e+03,9.00554063173808572173e+02,3629.25727303146,5.64282832089014209494e+03,-1.04596525209634918954e+02,2.13193050419269837904e+02,2.20216599694869108461e+00,6.37155900210689378568e+03,11,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'compressor','gamma','data',0,2.76477099029987893885e+00,2.14228631957495326779e+03,1.10572430961221157552e+00,5.68870570013358189953e+00,9.57741157206150546706e+02,6.6168732473289228438e+03,2.05636204562575403533e+03,7.40821695751170295786e+02,3.27284743851496159557e+03,5.92293106927712688066e+03,-1.05281435008969282308e+02,2.14562870017938564612e+02,2.76477099029987893885e+00,2.14228631957495326779e+03,11,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'pump-seal','weibull','data',1,2.79499874866386,4.35360319312293654559e+02,2.00445915528528040283e+00,3.74259901095964320205e+00,3.77755653910654928036e+02,5.01858928326031559661e+02,1.94616952482070303172e+02,1.33160771366407942655e+02,252.14603358357,3.876407716991362804e+02,-1.82780652030668079536e+02,3.69561304061336159064e+02,2.79499874866386,4.35360319312293654559e+02,28,4,NULL,NULL,NULL,NULL);
INSERT INTO "fits" VALUES(2,'pump-seal','gamma','data',0,4.41169635774142410156e+00,8.87565333157324545289e+01,2.5780379890033153778e+00,7.00570555450482412851e+00,5.42174057843658943047e+01,1.60831098850120667977e+02,1.79593454207894922093e+02,1.242354025720595132e+02,2.29306334960752479902e+02,3.91566874754772243239e+02,-1.85163954080764398208e+02,3.74327908161528796434e+02,4.41169635774142410156e+00,8.87565333157324545289e+01,28,4,NULL,NULL,NULL,NULL);
CREATE TABLE heads (
	asset_class TEXT NOT NULL, 
	run_id INTEGER, 
	checked_by INTEGER NOT NULL, 
	error TEXT, 
	PRIMARY KEY (asset_class)
);
INSERT INTO "heads" VALUES('',2,2,NULL);
INSERT INTO "heads" VALUES('belt',1,2,NULL);
INSERT INTO "heads" VALUES('fan-bearing',1,2,NULL);
INSERT INTO "heads" VALUES('gearbox',1,2,NULL);
INSERT INTO "heads" VALUES('lamp',1,2,NULL);
INSERT INTO "heads" VALUES('valve',1,2,NULL);
INSERT INTO "heads" VALUES('compressor',2,2,NULL);
INSERT INTO "heads" VALUES('pump-seal',2,2,NULL);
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
, signature TEXT, currency TEXT, answers TEXT);
INSERT INTO "imports" VALUES(1,'lifetimes.csv','lifetimes','file','7aa9c3fd490b18d9595c2fb733a1911916f2dd2d1ee8ab831e3321cdbbd21e42','6cda2a4bbecba815a11014936b568f1e41104b1b3b752dae86a166409f54d6b7',17,1,'2026-12-23 21:05:35.000000','2266d51994f3fe1f5d6e4ca3add8a23018f93b1c76f0c0a194751bba109d6018',NULL,'{}');
INSERT INTO "imports" VALUES(2,'orders.csv','events','file','2c0b3f9eb9537af3f36cc3fc50eee569a3083ce59bee39774f4f33f7bc61db7c','0ee27b021d1f0d7189892263e8c338b3b77c9a0e4a256ee6f3c9857c12041a73',55,0,'2026-12-23 21:05:37.000000','5fe57be3de8f0fc517295adf7aabf76a5b12a3c110433c23d9f49ba5d676e273',NULL,'{}');
INSERT INTO "imports" VALUES(3,'text-orders.csv','events','file','a92f53d6519b15c071b2e0bfc4bbbc7924ae60934ba4aee40d548b962c7b325e','0d5cd46b2d682cd9910c7acc71b7215da901f9fcf4e4472b07807e12644ebce4',5,0,'2026-12-23 21:05:39.000000','81b9c91a60e1e71ec9f8568732980bb82430cca43ecd8d410015c97be1751e28',NULL,'{}');
INSERT INTO "imports" VALUES(4,'readings.csv','readings','file','c9c7144077eeb0f921f8c5dcc203dbd129d39416a86b203a6c1149d6c55654a1','7f4478b75090e55dd543a73521bb7703da523b660030cca5deee2f223cf530f7',57,0,'2026-12-23 21:05:42.000000','d9cedea05b379ea1f8da4d7bb7da81dcaca830887baf1f6fefb9928c8ed662fb',NULL,'{}');
INSERT INTO "imports" VALUES(5,'assets.csv','assets','file','c499d06b36a43dc8e58d78d018f60f88a2e67b6211e160540110f6bc0267cb44','28c956358ca2e6f153845f0b722600bbcf7b4736822be13e9f401a83598f1517',3,0,'2026-12-23 21:05:43.000000','49441afd38e6f4ec3c6e706f5df8d78dcd66e273f664a40e290d5e32bdd979f7',NULL,'{}');
INSERT INTO "imports" VALUES(6,'classes.csv','classes','file','58e142efc7d4f06399ec427353c417768df6d524d515d52f6a830e6117dec4c4','8178403765edd9dcbc135fe7f63347c601a5859211d3dfeb3dfa7259d4b5e497',2,0,'2026-12-23 21:05:44.000000','20f496275541179cec9a8d334e4209e2805f36384db75975ac2110fbb2581943',NULL,'{}');
INSERT INTO "imports" VALUES(7,'source bench','lifetimes','source','77104f949567695ddea529e86f74857e144fd95c81fc5b8aa6b66486c104f783',NULL,4,0,'2026-12-23 21:05:45.000000','',NULL,NULL);
INSERT INTO "imports" VALUES(8,'late-orders.csv','events','file','dfc9ff4661d975b7957fc4ead8c023361d2d77d6287a04a67558f897d043f115','35810720b4dfce7f2d1c8dc7d6a20ed67fc1c5681935403f8d591f3cfdcb57da',1,0,'2026-12-23 21:05:51.000000','8b80f0883fd7b1dac9506b958970db012b687cab8d015d57f89c89d7c3040a12',NULL,'{}');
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
, age_unit TEXT, date_step DOUBLE);
INSERT INTO "lifetimes" VALUES(1,2,'lamp',NULL,'failed',NULL,430.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,3,'lamp',NULL,'failed',NULL,474.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,4,'lamp',NULL,'failed',NULL,487.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,5,'lamp',NULL,'failed',NULL,630.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,6,'lamp',NULL,'failed',NULL,265.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,7,'lamp',NULL,'failed',NULL,753.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,8,'lamp',NULL,'failed',NULL,485.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,9,'lamp',NULL,'failed',NULL,1250.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,10,'lamp',NULL,'failed',NULL,269.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,11,'lamp',NULL,'failed',NULL,470.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,12,'lamp',NULL,'failed',NULL,486.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,13,'lamp',NULL,'failed',NULL,729.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,14,'lamp',NULL,'failed',NULL,520.0,NULL,430.0,2.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,15,'lamp',NULL,'removed',NULL,610.0,200.0,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,16,'lamp','007','in_service',NULL,122.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,17,'lamp','008','in_service',NULL,60.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(1,19,'gearbox','G-1','in_service',NULL,1500.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(7,1,'valve','V-1','failed',NULL,410.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(7,2,'valve','V-2','failed',NULL,530.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(7,3,'valve','V-3','failed',NULL,700.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "lifetimes" VALUES(7,4,'valve','V-4','in_service',NULL,300.0,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "mode_fits" VALUES(1,'pump-seal','leak','weibull',1,1.39985659569751019759e+00,8.13039471261801622876e+02,7.70585043631966781774e-01,2.26875317390071096212e+00,5.41766267668501313873e+02,1.86795615927793846825e+03,1.62911931733951945494e+02,6.30340981817831931283e+01,2.76975990189309754889e+02,7.41035070997328602958e+02,11);
INSERT INTO "mode_fits" VALUES(1,'pump-seal','wear','weibull',1,5.96022520635632080399e+00,5.13550580073706214529e+02,4.08037247187917895274e+00,8.19641660771823232778e+00,4.72757737262413058922e+02,5.61112003518818937665e+02,3.52053932530527674766e+02,2.87000493990988559279e+02,4.04157117344905884685e+02,4.76255228326881933746e+02,17);
INSERT INTO "mode_fits" VALUES(2,'pump-seal','leak','weibull',1,1.39985659569751019759e+00,8.13039471261801622876e+02,7.70585043631966781774e-01,2.26875317390071096212e+00,5.41766267668501313873e+02,1.86795615927793846825e+03,1.62911931733951945494e+02,6.30340981817831931283e+01,2.76975990189309754889e+02,7.41035070997328602958e+02,11);
INSERT INTO "mode_fits" VALUES(2,'pump-seal','wear','weibull',1,5.96022520635632080399e+00,5.13550580073706214529e+02,4.08037247187917895274e+00,8.19641660771823232778e+00,4.72757737262413058922e+02,5.61112003518818937665e+02,3.52053932530527674766e+02,2.87000493990988559279e+02,4.04157117344905884685e+02,4.76255228326881933746e+02,17);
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
);
INSERT INTO "plan_rows" VALUES(1,NULL,NULL,5.99775,6.0,6.0,0.769,0.0,2.0,6.74575,6.0,8.0,5.08904749924999396173e+03,1972.24999925,11172.24999925);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-01-01',4.99775,5.0,5.0,0.2625,0.0,1.0,5.25725,5.0,6.0,2.99521999924988176645e+03,1923.24999925,5923.24999925);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-02-01',0.0,0.0,0.0,0.23475,0.0,1.0,0.22825,0.0,1.0,985.775,2.17500000000000035535e+01,4021.75);
INSERT INTO "plan_rows" VALUES(1,NULL,'2024-03-01',1.0,1.0,1.0,0.27175,0.0,1.0,1.26025,1.0,2.0,1108.0525,27.25,4027.25);
INSERT INTO "plan_rows" VALUES(1,'belt',NULL,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-01-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-02-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'belt','2024-03-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'compressor',NULL,0.0,0.0,0.0,0.5025,0.0,1.0,0.4815,0.0,1.0,1978.5,0.0,4000.0);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-01-01',0.0,0.0,0.0,0.19225,0.0,1.0,0.18925,0.0,1.0,764.5,0.0,4000.0);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-02-01',0.0,0.0,0.0,0.1515,0.0,1.0,0.145,0.0,1.0,596.25,0.0,4000.0);
INSERT INTO "plan_rows" VALUES(1,'compressor','2024-03-01',0.0,0.0,0.0,0.15875,0.0,1.0,0.14725,0.0,1.0,617.75,0.0,4000.0);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing',NULL,1.0,1.0,1.0,0.03075,0.0,0.0,1.03075,1.0,1.0,8.28149999249958682426e+02,668.24999925,668.24999925);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-01-01',1.0,1.0,1.0,0.011,0.0,0.0,1.011,1.0,1.0,6.80449999249988877634e+02,623.24999925,623.24999925);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-02-01',0.0,0.0,0.0,0.00725,0.0,0.0,0.00725,0.0,0.0,59.45,2.17500000000000035535e+01,2.17500000000000035535e+01);
INSERT INTO "plan_rows" VALUES(1,'fan-bearing','2024-03-01',0.0,0.0,0.0,0.0125,0.0,0.0,0.0125,0.0,0.0,88.25,23.25,23.25);
INSERT INTO "plan_rows" VALUES(1,'lamp',NULL,1.0,1.0,1.0,0.02275,0.0,0.0,1.02275,1.0,1.0,6.0475,4.0,4.0);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-01-01',0.0,0.0,0.0,0.003,0.0,0.0,0.003,0.0,0.0,0.27,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-02-01',0.0,0.0,0.0,0.0075,0.0,0.0,0.0075,0.0,0.0,0.675,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'lamp','2024-03-01',1.0,1.0,1.0,0.01225,0.0,0.0,1.01225,1.0,1.0,5.1025,4.0,4.0);
INSERT INTO "plan_rows" VALUES(1,'pump-seal',NULL,3.0,3.0,3.0,0.21075,0.0,1.0,3.21075,3.0,4.0,2174.55,1200.0,10200.0);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-01-01',3.0,3.0,3.0,0.054,0.0,1.0,3.054,3.0,4.0,1448.2,1200.0,4400.0);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-02-01',0.0,0.0,0.0,0.0685,0.0,1.0,0.0685,0.0,1.0,329.4,0.0,3200.0);
INSERT INTO "plan_rows" VALUES(1,'pump-seal','2024-03-01',0.0,0.0,0.0,0.08825,0.0,1.0,0.08825,0.0,1.0,396.95,0.0,3200.0);
INSERT INTO "plan_rows" VALUES(1,'valve',NULL,0.99775,1.0,1.0,0.00225,0.0,0.0,1.0,1.0,1.0,101.8,100.0,100.0);
INSERT INTO "plan_rows" VALUES(1,'valve','2024-01-01',0.99775,1.0,1.0,0.00225,0.0,0.0,1.0,1.0,1.0,101.8,100.0,100.0);
INSERT INTO "plan_rows" VALUES(1,'valve','2024-02-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0);
INSERT INTO "plan_rows" VALUES(1,'valve','2024-03-01',0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0,0.0);
CREATE TABLE plans (
	id INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT, 
	run_id BIGINT, 
	decision_id BIGINT, 
	months BIGINT, 
	left_out TEXT, 
	start DATE, 
	made_at DATETIME
);
INSERT INTO "plans" VALUES(1,2,4,3,'1 undecided, 3 with no known age','2024-01-01','2026-12-23 21:06:00.000000');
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
);
INSERT INTO "policy_results" VALUES(1,'belt','run_to_failure','Run to failure',0,NULL,1.57072634181998083136e+00,1.74525149091108973745e-03,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'belt','age','Replace at 407 days',1,4.07258722602157774862e+02,2.69096724474700066398e-01,2.91479848602312577744e-05,2.42863538100491918939e-03,8.28680071563006270807e-01,1.18594605468700618755e-02,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','run_to_failure','Run to failure',0,NULL,6.7703500986803355488e-01,1.69258752467008391755e-04,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','age','Replace at 3,620 hours',0,3.62032728979058038027e+03,4.99381748147317561237e-01,7.35789059805696648566e-05,2.2785124913893208421e-04,2.62398929348341747314e-01,2.44099353468465590788e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','block','Replace all units together every 3,318 hours',0,3.31837403813500213798e+03,0.5012036684314,6.50304359319532881283e-05,3.01352405879483570879e-04,2.59707901177675171133e-01,1.77493126071176510194e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','minimal_repair','Repair each failure and replace at 3,930 hours',0,3.93028325462813472764e+03,0.440234729486425,8.44974401708659708307e-05,2.5443458784362230074e-04,0.349760761157337,2.4930497322977682173e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','repair_then_replace','Repair failures until 2,933 hours, then replace at the next one',0,2.9332930905388325299e+03,6.65200134780548291146e-01,1.7641487068523922072e-04,0.0,1.74804477094797627856e-02,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','next_opportunity','Repair each failure and replace at the first opportunity after 1,183 hours',0,1.1829289355525663723e+03,4.80158463342488739389e-01,1.44249998334383200751e-04,2.39066935013061541591e-04,2.90792268724655245115e-01,3.76320443437422158527e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','block_first','Replace all units together at the first opportunity, or after 4,382 hours at most',0,4382.0770701356,5.04220638970113710364e-01,6.42410652028794424946e-05,4.3407047269824490911e-04,2.55251749730940113991e-01,1.28917474946418447734e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','minimal_repair_first','Repair each failure and replace at the first opportunity, or after 4,969 hours at most',0,4.96925862091877479538e+03,4.34355587848890334345e-01,7.87771106334387655406e-05,4.11940160665140930277e-04,3.5844442086746131082e-01,1.6053461991458292668e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','block_last','Replace all units together after 2,869 hours if an opportunity has passed by then, or else at the first',0,2.86929643376235617331e+03,5.07913267637841614465e-01,8.44181586165254491636e-05,2.48627530602914270391e-04,0.249797631976457,2.53473206076849588708e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','minimal_repair_last','Repair each failure and replace after 3,857 hours if an opportunity has passed by then, or else at the first',0,3.8570724827232106692e+03,4.82298057860042816979e-01,1.25540631187020531407e-04,2.13381081620798399457e-04,2.87632026659815576152e-01,3.70411887001782846873e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'compressor','used_age','Buy new units and replace at 3,490 hours',0,3.49019695034300548295e+03,4.87694627839139582814e-01,7.09733029744986113019e-05,2.39766371695464833779e-04,2.79661139038880457441e-01,2.28401162644838812143e-01,0.0);
INSERT INTO "policy_results" VALUES(1,'compressor','used_minimal_repair','Buy new units and repair each failure and replace at 3,824 hours',1,3.82395194100391427119e+03,4.27338619055562363158e-01,8.20221962933552630609e-05,2.61509562731969576188e-04,3.68808683706240758581e-01,2.38761611229396264466e-01,0.0);
INSERT INTO "policy_results" VALUES(1,'compressor','used_repair_then_replace','Buy new units and repair failures until 2,933 hours, then replace at the next one',0,2.9332930905388325299e+03,6.65200134780548291146e-01,1.7641487068523922072e-04,0.0,1.74804477094797627856e-02,1.0,0.0);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','run_to_failure','Run to failure',0,NULL,7.92078724869619943405e+00,1.52322831705696136624e-03,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','age','Replace at 335 days',0,3.35236448162770386718e+02,2.37127828691141928629e+00,0.000123249053008405,2.88397201877952204587e-03,7.00625933703528880336e-01,4.09843673166096697513e-02,NULL);
INSERT INTO "policy_results" VALUES(1,'fan-bearing','condition','Monitor each unit and replace it at the end of its life',1,NULL,1.60258783134310833773e+00,8.95205798181492870026e-05,1.47846802714788672951e-03,7.97673162903485111208e-01,5.70926213496960599513e-02,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','run_to_failure','Run to failure',0,NULL,1.59464159298010277332e-01,1.77182399220011423113e-03,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','age','Replace at 302 days',0,3.01586832883802514961e+02,8.96088141126658715984e-02,3.15293826761402142411e-04,3.06161848520698385775e-03,4.38062982257957589382e-01,9.33674900719050349096e-02,NULL);
INSERT INTO "policy_results" VALUES(1,'lamp','block','Replace all units together every 186 days',1,1.86230573422230776259e+02,2.71697251944404936929e-02,6.32330534735190790936e-05,5.36968759545594382515e-03,8.29618609510460069955e-01,1.16388693227056291834e-02,NULL);
INSERT INTO "policy_results" VALUES(1,'pump-seal','run_to_failure','Run to failure',0,NULL,4.08997617694840620572e+00,2.55623511059275372245e-03,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'pump-seal','age','Replace at 312 days',1,3.12329658191372516295e+02,2.59128702214350825627e+00,9.64831168040347349028e-04,2.61889288319738094967e-03,3.66429800557687590512e-01,2.69225853956896854501e-01,NULL);
INSERT INTO "policy_results" VALUES(1,'valve','run_to_failure','Run to failure',0,NULL,1.63564961100067951527e+00,1.8173884566674218359e-03,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(1,'valve','age','Replace at 306 days',1,3.05865736417370953853e+02,4.04440624929483905081e-01,9.49688576623079842332e-05,3.18968653033406719654e-03,0.752733946066817,2.89128832234174064363e-02,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','run_to_failure','Run to failure',0,NULL,7.0886438015342811969e-01,1.77216095038357018213e-04,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','age','Replace at 3,400 hours',0,3.40038730900083146471e+03,5.03633424783812344571e-01,7.03747055648986215509e-05,2.4681622502690879874e-04,2.89520761820752148274e-01,2.21868593258940705048e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','block','Replace all units together every 3,108 hours',0,3.10841324598674464138e+03,5.03506752101978705127e-01,6.15351786530780891669e-05,3.21707546862082922022e-04,2.89699459869885656004e-01,1.60564505354567454986e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','minimal_repair','Repair each failure and replace at 3,685 hours',0,3.68512033241239032573e+03,4.4737987970641540647e-01,8.12617904966194364198e-05,2.7136155940540754132e-04,3.68878036149053567527e-01,2.30449261284589479448e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','repair_then_replace','Repair failures until 2,676 hours, then replace at the next one',0,2.67602497386555887711e+03,6.98816776644381243421e-01,1.83580450089580515587e-04,0.0,1.41742254094812114573e-02,1.0,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','next_opportunity','Replace at the first opportunity after 1,177 hours',0,1.17662938672249583755e+03,0.506607072443533,9.67233285903993446688e-05,2.39427516163871230555e-04,2.85325816013097033341e-01,2.87737871553186197459e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','block_first','Replace all units together at the first opportunity, or after 3,934 hours at most',0,3.93438281572893538383e+03,5.07946256978139110138e-01,6.07340960640625053545e-05,4.56262340902361329068e-04,2.83436618908403659133e-01,1.17474883232138921362e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','minimal_repair_first','Repair each failure and replace at the first opportunity, or after 4,542 hours at most',0,4.54168641843713885445e+03,4.41830555820386883247e-01,7.62093216491557167097e-05,4.27378427812034292643e-04,3.76706506645522076759e-01,1.513327552759083372e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','block_last','Replace all units together after 2,772 hours if an opportunity has passed by then, or else at the first',0,2.7715390222501864628e+03,5.18775116113436629561e-01,8.67346530503955258535e-05,2.52365519310041638151e-04,2.68160270655506960402e-01,2.55778852740314532887e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','minimal_repair_last','Repair each failure and replace after 3,791 hours if an opportunity has passed by then, or else at the first',0,3.79135973652149777988e+03,5.15448162698607936782e-01,1.38324185790103813863e-04,2.15558788758776824446e-04,2.72853627393376374499e-01,3.90875503311328587052e-01,NULL);
INSERT INTO "policy_results" VALUES(2,'compressor','used_age','Buy new units and replace at 3,285 hours',0,3.28524385837380623344e+03,4.90996132017310071837e-01,6.7753066506415934281e-05,2.58804548225466282511e-04,3.07348280201301893299e-01,2.07476608873579965175e-01,0.0);
INSERT INTO "policy_results" VALUES(2,'compressor','used_minimal_repair','Buy new units and repair each failure and replace at 3,591 hours',1,3.59070167830716627569e+03,4.33635884184697062426e-01,7.87653400880181537311e-05,2.78497098781943183166e-04,3.88266787942088464902e-01,2.20469132823357560901e-01,0.0);
INSERT INTO "policy_results" VALUES(2,'compressor','used_repair_then_replace','Buy new units and repair failures until 2,676 hours, then replace at the next one',0,2.67602497386555887711e+03,6.98816776644381243421e-01,1.83580450089580515587e-04,0.0,1.41742254094812114573e-02,1.0,0.0);
INSERT INTO "policy_results" VALUES(2,'pump-seal','run_to_failure','Run to failure',0,NULL,8.17995235389681241144e+00,2.55623511059275372245e-03,0.0,0.0,1.0,NULL);
INSERT INTO "policy_results" VALUES(2,'pump-seal','age','Replace at 253 days',1,2.52800292501881330043e+02,3.98799022898973198891e+00,8.11228149562603830652e-04,3.48015037597349972606e-03,5.12467792420586598645e-01,1.89036726715050257263e-01,NULL);
CREATE TABLE readings (
	import_id INTEGER NOT NULL, 
	line INTEGER NOT NULL, 
	asset_class TEXT NOT NULL, 
	asset_id TEXT, 
	value DOUBLE, 
	age DOUBLE, 
	date DATETIME
, age_unit TEXT);
INSERT INTO "readings" VALUES(4,2,'fan-bearing','F-1',2.26,NULL,'2019-02-04 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,3,'fan-bearing','F-1',2.88,NULL,'2019-05-05 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,4,'fan-bearing','F-1',3.45,NULL,'2019-08-03 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,5,'fan-bearing','F-1',4.22,NULL,'2019-11-01 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,6,'fan-bearing','F-1',4.84,NULL,'2020-01-30 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,7,'fan-bearing','F-1',5.45,NULL,'2020-04-29 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,8,'fan-bearing','F-1',6.15,NULL,'2020-07-28 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,9,'fan-bearing','F-1',6.79,NULL,'2020-10-26 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,10,'fan-bearing','F-1',2.33,NULL,'2021-01-09 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,11,'fan-bearing','F-1',3.35,NULL,'2021-04-09 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,12,'fan-bearing','F-1',4.28,NULL,'2021-07-08 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,13,'fan-bearing','F-1',5.3,NULL,'2021-10-06 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,14,'fan-bearing','F-1',6.27,NULL,'2022-01-04 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,15,'fan-bearing','F-1',2.23,NULL,'2022-04-17 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,16,'fan-bearing','F-1',2.89,NULL,'2022-07-16 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,17,'fan-bearing','F-1',3.55,NULL,'2022-10-14 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,18,'fan-bearing','F-1',4.25,NULL,'2023-01-12 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,19,'fan-bearing','F-1',4.94,NULL,'2023-04-12 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,20,'fan-bearing','F-1',5.61,NULL,'2023-07-11 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,21,'fan-bearing','F-1',6.36,NULL,'2023-10-09 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,22,'fan-bearing','F-2',2.03,NULL,'2019-07-04 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,23,'fan-bearing','F-2',2.56,NULL,'2019-10-02 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,24,'fan-bearing','F-2',3.13,NULL,'2019-12-31 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,25,'fan-bearing','F-2',3.61,NULL,'2020-03-30 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,26,'fan-bearing','F-2',4.13,NULL,'2020-06-28 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,27,'fan-bearing','F-2',4.62,NULL,'2020-09-26 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,28,'fan-bearing','F-2',5.2,NULL,'2020-12-25 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,29,'fan-bearing','F-2',5.53,NULL,'2021-03-25 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,30,'fan-bearing','F-2',6.05,NULL,'2021-06-23 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,31,'fan-bearing','F-2',6.66,NULL,'2021-09-21 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,32,'fan-bearing','F-2',7.08,NULL,'2021-12-20 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,33,'fan-bearing','F-2',2.3,NULL,'2022-01-29 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,34,'fan-bearing','F-2',3.22,NULL,'2022-04-29 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,35,'fan-bearing','F-2',4.29,NULL,'2022-07-28 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,36,'fan-bearing','F-2',5.27,NULL,'2022-10-26 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,37,'fan-bearing','F-2',6.18,NULL,'2023-01-24 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,38,'fan-bearing','F-2',2.2,NULL,'2023-05-13 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,39,'fan-bearing','F-2',2.77,NULL,'2023-08-11 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,40,'fan-bearing','F-2',3.43,NULL,'2023-11-09 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,41,'fan-bearing','F-3',2.22,NULL,'2019-12-01 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,42,'fan-bearing','F-3',2.84,NULL,'2020-02-29 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,43,'fan-bearing','F-3',3.55,NULL,'2020-05-29 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,44,'fan-bearing','F-3',4.21,NULL,'2020-08-27 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,45,'fan-bearing','F-3',4.84,NULL,'2020-11-25 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,46,'fan-bearing','F-3',5.43,NULL,'2021-02-23 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,47,'fan-bearing','F-3',6.16,NULL,'2021-05-24 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,48,'fan-bearing','F-3',6.75,NULL,'2021-08-22 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,49,'fan-bearing','F-3',2.26,NULL,'2021-11-05 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,50,'fan-bearing','F-3',3.29,NULL,'2022-02-03 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,51,'fan-bearing','F-3',4.18,NULL,'2022-05-04 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,52,'fan-bearing','F-3',5.06,NULL,'2022-08-02 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,53,'fan-bearing','F-3',6.04,NULL,'2022-10-31 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,54,'fan-bearing','F-3',7.0,NULL,'2023-01-29 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,55,'fan-bearing','F-3',2.15,NULL,'2023-03-10 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,56,'fan-bearing','F-3',2.74,NULL,'2023-06-08 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,57,'fan-bearing','F-3',3.4,NULL,'2023-09-06 00:00:00',NULL);
INSERT INTO "readings" VALUES(4,58,'fan-bearing','F-3',3.96,NULL,'2023-12-05 00:00:00',NULL);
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
, age_estimated BOOLEAN, expected_saving_over_current_per_year DOUBLE, catch_up_cost DOUBLE);
INSERT INTO "recommendations" VALUES(1,'belt','B-1','age','plan','Replace at 407 days, which is expected to save 54% against running to failure (83% if the fit is exact: 0.269 EUR per day against 1.57 EUR); this one is at 40.8 days, and its chance of failing before then is 1.2%.',NULL,4.07258722602157774862e+02,40.84375,2.69096724474700066398e-01,8.28680071563006270807e-01,1.18594605468299394562e-02,2.26014792774923597333e-11,5.32139573726025787419e+02,3.93974684802881647271e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2025-01-01','2023-11-21',0,3.08789790702617665367e+02,0.0);
INSERT INTO "recommendations" VALUES(1,'compressor','C-1','used_minimal_repair','replace_now','Buy new units and repair each failure and replace at 3,824 hours, which is expected to save 26% against today''s practice of running to failure (39% if the fit is exact: 0.427 EUR per hour against 0.703 EUR); this one is at 7,096 hours, so it is due.','Hall 2',3.82395194100391427119e+03,7096.0,4.27338619055562363158e-01,3.68808683706240758581e-01,0.0,1.53177598342124632324e-01,2.29815417953551241227e+03,2.10538176819248604946e+02,16.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-10-14',0,1.08415908015714967407e+03,900.0);
INSERT INTO "recommendations" VALUES(1,'compressor','C-2','used_minimal_repair','replace_now','Buy new units and repair each failure and replace at 3,824 hours, which is expected to save 26% against today''s practice of running to failure (39% if the fit is exact: 0.427 EUR per hour against 0.703 EUR); this one is at 5,520 hours, so it is due.',NULL,3.82395194100391427119e+03,5520.0,4.27338619055562363158e-01,3.68808683706240758581e-01,0.0,0.0904968597849205,2.71997576993928032607e+03,83.3001680075987,12.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-09-28',0,8.13119310117862255544e+02,900.0);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-1','condition','replace_now','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR); this one is at 654 days and last read 6.36, which points to failure at 672, and 9 times in 10 after 665, so act now.',NULL,6.41572749818382590111e+02,654.0,1.60258783134310833773e+00,7.97673162903485111208e-01,0.0,0.980864367065676,1.8098602918131291517e+01,4.50005616478426691186e+03,1.0,6.72098602918131291525e+02,664.86252790985,NULL,NULL,NULL,NULL,'2024-01-01','2022-03-18',0,2.299834503966396369e+03,600.0);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-2','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR); this one is at 263 days and last read 3.43, which points to failure at 742, and 9 times in 10 after 718, so act by 672 days.',NULL,6.72375607991617698635e+02,263.0,1.60258783134310833773e+00,7.97673162903485111208e-01,4.00234600864781686624e-02,2.98596373810189330555e-03,4.78840790728419165135e+02,3.81994352317374961111e+01,1.0,7.41840790728419165146e+02,7.17822741921487704518e+02,NULL,NULL,NULL,NULL,'2025-02-13','2023-04-13',0,2.299834503966396369e+03,0.0);
INSERT INTO "recommendations" VALUES(1,'fan-bearing','F-3','condition','monitor','Monitor each unit and replace it at the end of its life, which is expected to save 79% against running to failure (80% if the fit is exact: 1.6 EUR per day against 7.92 EUR); this one is at 327 days and last read 3.96, which points to failure at 767, and 9 times in 10 after 750, so act by 713 days.',NULL,7.13109617641813883911e+02,327.0,1.60258783134310833773e+00,7.97673162903485111208e-01,3.77673750849267797491e-02,2.98596373810189330555e-03,4.40404031430702389135e+02,1.21999334897311328517e+02,1.0,7.67404031430702389133e+02,7.50205593741137931849e+02,NULL,NULL,NULL,NULL,'2025-01-21','2023-02-08',0,2.299834503966396369e+03,0.0);
INSERT INTO "recommendations" VALUES(1,'gearbox','G-1','undecided','undecided','No failure is on record: wait for failures at two or more ages, or set `shape` from engineering experience.',NULL,NULL,1500.0,NULL,NULL,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2019-11-23',0,NULL,NULL);
INSERT INTO "recommendations" VALUES(1,'lamp','007','block','plan','Replace all units together every 186 days, which is expected to save 77% against running to failure (83% if the fit is exact: 0.0272 EUR per day against 0.159 EUR); this one is at 122 days, and its chance of failing before then is 1.0%.',NULL,1.86230573422230776259e+02,122.0,2.71697251944404936929e-02,8.29618609510460069955e-01,1.04258292571997555897e-02,2.95853319447369296144e-03,4.43019862558952354442e+02,2.61759019447298402205e-01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-03-05','2023-09-01',0,4.49255787274087836635e+01,0.0);
INSERT INTO "recommendations" VALUES(1,'lamp','008','block','plan','Replace all units together every 186 days, which is expected to save 77% against running to failure (83% if the fit is exact: 0.0272 EUR per day against 0.159 EUR); this one is at 60 days, and its chance of failing before then is 0.1%.',NULL,1.86230573422230776259e+02,60.0,2.71697251944404936929e-02,8.29618609510460069955e-01,1.47973704190513589452e-03,2.29059190499240612585e-04,5.04402248958216773647e+02,0.0,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-03-05','2023-11-02',0,4.49255787274087836635e+01,0.0);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-1','age','replace_now','Replace at 163 days, which costs 8.13 EUR per day against 23 EUR for running to failure (65% less, if the fit is exact); this one is at 275 days, so it is due.','Kühlhaus',1.63250613445289928906e+02,275.0,8.13143937857701,6.46553143510798733473e-01,0.0,5.33555590808400120872e-02,1.79183215313363433554e+02,2.21481959046486082337e+02,1.0,NULL,NULL,NULL,9000.0,NULL,NULL,'2024-01-01','2023-04-01',0,1.2535738124394440547e+03,400.0);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-2','age','plan','Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR); this one is at 75 days, and its chance of failing before then is 24%.','Baker''s yard',3.12329658191372516295e+02,75.0,2.59128702214350825627e+00,3.66429800557687590512e-01,2.42756828146006548019e-01,2.12377487531315058133e-02,3.28792428605409327237e+02,1.00214587018411407373e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-08-25','2023-10-18',0,2.99159312939941663955e+01,0.0);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-3','age','replace_now','Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR); this one is at 401 days, so it is due.',NULL,3.12329658191372516295e+02,401.0,2.59128702214350825627e+00,3.66429800557687590512e-01,0.0,1.49975526181771873224e-01,9.98869147405406891931e+01,1.08219267052246962638e+02,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-11-26',0,2.99159312939941663955e+01,400.0);
INSERT INTO "recommendations" VALUES(1,'pump-seal','P-4','age','replace_now','Replace at 312 days, which is expected to save 3.1% against today''s practice of replacing at 365 days (2.8% if the fit is exact: 2.59 EUR per day against 2.67 EUR); this one is at 426 days, so it is due.',NULL,3.12329658191372516295e+02,426.0,2.59128702214350825627e+00,3.66429800557687590512e-01,0.0,1.85054819452362295795e-01,8.7207300784346074348e+01,1.51765274864617197183e+02,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-11-01',0,2.99159312939941663955e+01,400.0);
INSERT INTO "recommendations" VALUES(1,'valve','V-1','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736417370953853e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0);
INSERT INTO "recommendations" VALUES(1,'valve','V-2','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736417370953853e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0);
INSERT INTO "recommendations" VALUES(1,'valve','V-3','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); no running life is on record for this asset.',NULL,3.05865736417370953853e+02,NULL,4.04440624929483905081e-01,0.752733946066817,NULL,NULL,NULL,NULL,1.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,0.0,0.0);
INSERT INTO "recommendations" VALUES(1,'valve','V-4','age','plan','Replace at 306 days, which is expected to save 48% against running to failure (75% if the fit is exact: 0.404 EUR per day against 1.64 EUR); this one is at 300 days, and its chance of failing before then is 0.3%.',NULL,3.05865736417370953853e+02,300.0,4.04440624929483905081e-01,0.752733946066817,2.84246183373930124196e-03,1.71395648290464941432e-02,2.58250412523510874517e+02,2.80196313449294187591e+00,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-06','2023-03-07',0,2.86091998138358917444e+02,0.0);
INSERT INTO "recommendations" VALUES(2,'compressor','C-1','used_minimal_repair','replace_now','Buy new units and repair each failure and replace at 3,591 hours, which is expected to save 29% against today''s practice of running to failure (41% if the fit is exact: 0.434 EUR per hour against 0.737 EUR); this one is at 7,096 hours, so it is due.','Hall 2',3.59070167830716627569e+03,7096.0,4.33635884184697062426e-01,3.88266787942088464902e-01,0.0,1.78432418128723374595e-01,1.96610842308165047146e+03,2.83207471740570781559e+02,16.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-10-14',0,1.2443095025749969409e+03,900.0);
INSERT INTO "recommendations" VALUES(2,'compressor','C-2','used_minimal_repair','plan','Buy new units and repair each failure and replace at 3,591 hours, which is expected to save 29% against today''s practice of running to failure (41% if the fit is exact: 0.434 EUR per hour against 0.737 EUR); this one is at 24 hours, and its chance of failing before then is 25%.',NULL,3.59070167830716627569e+03,24.0,4.33635884184697062426e-01,3.88266787942088464902e-01,2.46343246116999953221e-01,2.05177755010299426099e-03,5.61885414940279133595e+03,9.47007501525263251096e+00,12.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-10-24','2023-12-30',0,9.33232126931247648812e+02,0.0);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-1','age','replace_now','Replace at 163 days, which costs 8.13 EUR per day against 23 EUR for running to failure (65% less, if the fit is exact); this one is at 275 days, so it is due.','Kühlhaus',1.63250613445289928906e+02,275.0,8.13143937857701,6.46553143510798733473e-01,0.0,5.33555590808400120872e-02,1.79183215313363433554e+02,2.21481959046486082337e+02,1.0,NULL,NULL,NULL,9000.0,NULL,NULL,'2024-01-01','2023-04-01',0,1.2535738124394440547e+03,400.0);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-2','age','plan','Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR); this one is at 75 days, and its chance of failing before then is 16%.','Baker''s yard',2.52800292501881330043e+02,75.0,3.98799022898973198891e+00,5.12467792420586598645e-01,1.596632083325357776e-01,2.12377487531315058133e-02,3.28792428605409327237e+02,1.18121092607090929506e+01,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-06-26','2023-10-18',0,2.16962765678188560522e+02,0.0);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-3','age','replace_now','Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR); this one is at 401 days, so it is due.',NULL,2.52800292501881330043e+02,401.0,3.98799022898973198891e+00,5.12467792420586598645e-01,0.0,1.49975526181771873224e-01,9.98869147405406891931e+01,3.09506137341696955893e+02,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-11-26',0,2.16962765678188560522e+02,400.0);
INSERT INTO "recommendations" VALUES(2,'pump-seal','P-4','age','replace_now','Replace at 253 days, which is expected to save 13% against today''s practice of replacing at 365 days (12% if the fit is exact: 3.99 EUR per day against 4.53 EUR); this one is at 426 days, so it is due.',NULL,2.52800292501881330043e+02,426.0,3.98799022898973198891e+00,5.12467792420586598645e-01,0.0,1.85054819452362295795e-01,8.7207300784346074348e+01,4.09961025431582584124e+02,1.0,NULL,NULL,NULL,NULL,NULL,NULL,'2024-01-01','2022-11-01',0,2.16962765678188560522e+02,400.0);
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
);
INSERT INTO "runs" VALUES(1,'finished','0.2.0','42942f7710cd0b90b97435937401ec7344c101691cff17629735e33813ae74de','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 1600.0, "current_interval": 365.0}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": []}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}]}',NULL,7,0,0,1,'2026-12-23 21:05:45.000000','2026-12-23 21:05:48.000000','2024-01-01 00:00:00.000000');
INSERT INTO "runs" VALUES(2,'finished','0.2.0','634cf4cdffd90aff80046f06c2a7c760e4330f5230c8231f4bf8689b37389393','{"database": "sqlite:///wearout.db", "schedule": "0 2 * * *", "timezone": "America/Chicago", "currency": "EUR", "optimiser": "fast", "defaults": {"preventive_cost": 100.0, "failure_cost": 900.0}, "classes": {"pump-seal": {"preventive_cost": 400.0, "failure_cost": 3200.0, "current_interval": 365.0}, "fan-bearing": {"preventive_cost": 600.0, "failure_cost": 5200.0, "condition": {"monitoring_cost": 0.25, "limit": 7.1, "lead_time": 14.0}}, "compressor": {"unit": "hours", "preventive_cost": 900.0, "failure_cost": 4000.0, "block_cost": 800.0, "repair_cost": 2500.0, "opportunity": {"cost": 500.0, "mean_interval": 3000.0}, "used": {"price_decay": 0.0002, "resale": 50.0}}}, "sources": {"bench": {"url": "sqlite://", "kind": "lifetimes", "query": "select ''valve'' as asset_class, ''V-'' || column1 as asset_id, column2 as age, column3 as status from (\n  values (1, 410, ''failed''), (2, 530, ''failed''), (3, 700, ''failed''), (4, 300, ''in_service''))\n", "columns": {}, "values": {}, "set": {}, "ignore": []}}, "rules": [{"contains": ["belt", "torn"], "without": [], "asset_class": "belt", "event": "failure"}]}',NULL,2,5,0,1,'2026-12-23 21:05:53.000000','2026-12-23 21:05:56.000000','2024-01-01 00:00:00.000000');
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
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76349313102406846098e+00,4.5,348.090894312211,8.4529947697850937871e-02,2.02654047609145959718e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74124159945345446942e+00,4.5,3.79873338757274836997e+02,2.05640538659661586962e-02,1.52678794860713562542e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.1482483198906908939e+01,4.5,437.683771947302,3.41214838352772442675e-02,1.6378725559743867457e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.29649663978138178781e+01,4.5,4.8560514923874052327e+02,0.301131709851886,3.3538967846538447759e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783608465743469646e+01,4.5,4.89306527181180229025e+02,3.37779688049665738347e-01,3.53596431633485752676e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76349313102406846098e+00,9.0,2.78994362964467711662e+02,0.333643487441482,3.51591656850879563656e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74124159945345446942e+00,9.0,3.28787969708246180294e+02,1.39579373886787871938e-01,2.41171274367541488281e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.1482483198906908939e+01,9.0,4.07258722601749411761e+02,0.0,1.35254435956453922251e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.29649663978138178781e+01,9.0,4.68432416186847660815e+02,1.65387131541800735945e-01,2.57975705549886691336e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783608465743469646e+01,9.0,4.73055090813571439429e+02,1.96764155746384838963e-01,2.77430260681369555975e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','lower bound','illustration',3.76349313102406846098e+00,18.0,2.28203971711678576649e+02,6.28630335641401138957e-01,4.69035087263688588166e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','0.5 × estimate','illustration',5.74124159945345446942e+00,18.0,2.88282963149581689787e+02,2.91409921949671746332e-01,3.30386464169316940164e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','1 × estimate','illustration',1.1482483198906908939e+01,18.0,3.81374305278175086183e+02,1.84948969657157125112e-02,1.50957391519797812229e-01,1,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','2 × estimate','illustration',2.29649663978138178781e+01,18.0,4.53305557960517546689e+02,8.55893163652641231209e-02,2.03432134963468569388e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'belt','upper bound','illustration',2.44783608465743469646e+01,18.0,4.58709082470255111738e+02,1.10344551024146086959e-01,2.21191689331088570114e-01,0,NULL);
INSERT INTO "sensitivity" VALUES(1,'compressor','0.5 × estimate','illustration',1.04200725749597333802e+00,2.2222222222222223209e+00,NULL,3.55746405189619530062e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','lower bound','illustration',1.08754833675856077412e+00,2.2222222222222223209e+00,NULL,3.55746405189619530062e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','1 × estimate','illustration',2.08401451499194667604e+00,2.2222222222222223209e+00,6.19093023728294792815e+03,1.1118703196163748359e-01,6.33973480738994510375e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','upper bound','illustration',3.48159093873124669826e+00,2.2222222222222223209e+00,4.82607957442881161129e+03,3.46775339973746099531e-02,6.06907555066409809541e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','2 × estimate','illustration',4.16802902998389335209e+00,2.2222222222222223209e+00,4727.39622800843,3.00350770025057389744e-02,6.05135853489097819135e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','0.5 × estimate','illustration',1.04200725749597333802e+00,4.44444444444444464181e+00,1.44266623495555622496e+06,3.55746405189619530062e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','lower bound','illustration',1.08754833675856077412e+00,4.44444444444444464181e+00,6.19003889800482429584e+04,3.55746405189619530062e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','1 × estimate','illustration',2.08401451499194667604e+00,4.44444444444444464181e+00,3.62032728979007242743e+03,0.0,5.93276078443114140981e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','upper bound','illustration',3.48159093873124669826e+00,4.44444444444444464181e+00,3.55977995406667196216e+03,1.27574225153859188708e-04,5.93327959313596497992e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','2 × estimate','illustration',4.16802902998389335209e+00,4.44444444444444464181e+00,3.67290378581934692184e+03,9.26941023953187226425e-05,5.93313775857617686781e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','0.5 × estimate','illustration',1.04200725749597333802e+00,8.88888888888889,5.72558653879192643205e+04,3.55746405189619530062e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','lower bound','illustration',1.08754833675856077412e+00,8.88888888888889,1.27949321093733524323e+04,3.40806882787771714404e-01,0.696657343590573,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','1 × estimate','illustration',2.08401451499194667604e+00,8.88888888888889,2.4036603629571354759e+03,8.02623315107728885209e-02,6.23495229174498177826e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','upper bound','illustration',3.48159093873124669826e+00,8.88888888888889,2.79987008190627329894e+03,0.0308471664057266,6.05446922869257608823e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'compressor','2 × estimate','illustration',4.16802902998389335209e+00,8.88888888888889,3.00707929135483527718e+03,1.59037294719639454854e-02,5.99643243983080331815e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',2.06477258587285694702e+00,4.33333333333333303727e+00,4.1042815508503883849e+02,7.09838264466897683746e-02,3.68960704893612101429e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',2.09274263354484668653e+00,4.33333333333333303727e+00,4.08318294484779528361e+02,6.71686719100812457128e-02,3.66704723723180636696e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',4.12954517174571389404e+00,4.33333333333333303727e+00,4.10675441173852391347e+02,7.14374994729354284572e-02,3.69227902473341695888e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',6.90705979845275308548e+00,4.33333333333333303727e+00,4.56397522118978713487e+02,1.78061585818548362425e-01,4.26317870774408858025e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',8.25909034349142778808e+00,4.33333333333333303727e+00,4.7337943946153785645e+02,2.28672379952050031093e-01,4.49948668222169834152e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',2.06477258587285694702e+00,8.66666666666666607454e+00,2.70698673640621962016e+02,6.12329927584265298889e-02,3.63162582088037089178e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',2.09274263354484668653e+00,8.66666666666666607454e+00,2.70930946381495289191e+02,6.07693418520953709816e-02,3.62884227280492410727e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',4.12954517174571389404e+00,8.66666666666666607454e+00,3.35236448162770386718e+02,0.0,3.24167121088738685585e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',6.90705979845275308548e+00,8.66666666666666607454e+00,4.04444650782606970537e+02,6.04244480219515711638e-02,3.6267701091584880757e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',8.25909034349142778808e+00,8.66666666666666607454e+00,4.27903556188066374948e+02,1.06366399199469885417e-01,3.89141897837577466212e-01,0,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','0.5 × estimate','measured',2.06477258587285694702e+00,1.73333333333333321495e+01,1.86704873793206729722e+02,3.949494487658724573e-01,5.15514429924913586411e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','lower bound','measured',2.09274263354484668653e+00,1.73333333333333321495e+01,1.87828648557218485853e+02,3.87592986147929474682e-01,5.12945881351398291769e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','1 × estimate','measured',4.12954517174571389404e+00,1.73333333333333321495e+01,2.78987048354796968391e+02,4.58902965411465135758e-02,3.53820490402959597631e-01,1,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','upper bound','measured',6.90705979845275308548e+00,1.73333333333333321495e+01,3.62457591190104267287e+02,0.00969850387943616,3.30658729992572397726e-01,0,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'fan-bearing','2 × estimate','measured',8.25909034349142778808e+00,1.73333333333333321495e+01,3.90434673572872611661e+02,3.88851585097118590539e-02,3.49463342145778343983e-01,0,'This table is about age replacement, not the recommended policy (condition).');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.22129466746977821678e+00,2.25,4.68646787065358603292e+03,5.18372463517709158864e-01,7.03703703703703720151e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.61039972222912086685e+00,2.25,8.86664551783640718027e+02,4.28697806084680888005e-01,6.85106160713236933545e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.44258933493955643356e+00,2.25,5.17876163111193477551e+02,1.16444200586535595576e-01,5.97034820815740774335e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.39300825534958327978e+00,2.25,4.6088313794332134419e+02,6.45463004185358180109e-02,5.77389788342974830115e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',4.88517866987911286713e+00,2.25,4.47839865052797790655e+02,5.3903803224074620104e-02,5.73122199614144456347e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.22129466746977821678e+00,4.5,9.86271835099288750846e+02,4.70592461438005260632e-01,6.94076945764660391269e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.61039972222912086685e+00,4.5,4.17314519945548738615e+02,3.16264785490565358827e-02,5.6390404211868327966e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.44258933493955643356e+00,4.5,3.32531657968649369656e+02,0.0,5.5011186266141964829e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.39300825534958327978e+00,4.5,3.37832563712115188539e+02,1.55723411471742068101e-04,5.50181909868956431353e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',4.88517866987911286713e+00,4.5,3.61913706301014144635e+02,0.00444626840023421,5.52103331465295665836e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','0.5 × estimate','illustration',1.22129466746977821678e+00,9.0,4.23010963623712882503e+02,3.54653311244932378798e-02,5.65520810967170106664e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','lower bound','illustration',1.61039972222912086685e+00,9.0,2.41644754990427827572e+02,6.4312870833263868775e-02,5.77297099689908499442e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','1 × estimate','illustration',2.44258933493955643356e+00,9.0,2.3548040984428348565e+02,7.52233569378555344542e-02,5.81586342562513181064e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','upper bound','illustration',3.39300825534958327978e+00,9.0,2.64188529946467269842e+02,3.32849916180213423189e-02,0.564604014392873,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'lamp','2 × estimate','illustration',4.88517866987911286713e+00,9.0,3.05353105710664863171e+02,4.54686478950150352318e-03,5.52148184313080658824e-01,1,'This table is about age replacement on a plain Weibull fit, not the recommended policy (block) or the gamma fit behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','0.5 × estimate','illustration',1.39749937433193,2.0,1.32147651524858360976e+03,5.54991787001918535082e-01,0.66666666661736,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','lower bound','illustration',2.00445915528528040283e+00,2.0,4.75725993742546677351e+02,0.324883318428163,6.08772645459131123146e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','1 × estimate','illustration',2.79499874866386,2.0,3.62539218477425720268e+02,1.29474726972739428987e-01,0.541087035091766,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','upper bound','illustration',3.74259901095964320205e+00,2.0,3.31181170972318682298e+02,7.96136480971798565775e-02,5.19892512791463756727e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','2 × estimate','illustration',5.58999749732772,2.0,3.20336632150866080343e+02,6.40792002708472363536e-02,5.1288344362708748747e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','0.5 × estimate','illustration',1.39749937433193,4.0,429.672700830916,2.47086890417303584044e-01,5.8436689558132337563e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','lower bound','illustration',2.00445915528528040283e+00,4.0,2.59455801351099864856e+02,4.51385467656373329248e-03,4.83998559770117409151e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','1 × estimate','illustration',2.79499874866386,4.0,2.40463041539292362355e+02,0.0,4.81669404256022115617e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','upper bound','illustration',3.74259901095964320205e+00,4.0,2.45275273669430021066e+02,3.06095234574366159563e-04,4.81828014231555745716e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','2 × estimate','illustration',5.58999749732772,4.0,2.62672478785254384084e+02,0.00609756991831456,4.84810806385248205252e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','0.5 × estimate','illustration',1.39749937433193,8.0,2.16140458976246890182e+02,8.8123109693962753397e-03,4.86197194356302708762e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','lower bound','illustration',2.00445915528528040283e+00,8.0,1.672987569835928241e+02,1.0064269002801706776e-01,5.2906551741075591444e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','1 × estimate','illustration',2.79499874866386,8.0,1.76692623412941856035e+02,7.27995243686578863417e-02,5.16843003776483511657e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','upper bound','illustration',3.74259901095964320205e+00,8.0,1.9520334900545779533e+02,3.35093904831722522175e-02,4.98475194790774955855e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(1,'pump-seal','2 × estimate','illustration',5.58999749732772,8.0,2.2560251401858579356e+02,3.1605479516394474615e-03,4.83302451634127105961e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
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
INSERT INTO "sensitivity" VALUES(2,'compressor','0.5 × estimate','illustration',1.1010829984743455423e+00,2.2222222222222223209e+00,1.19353489649683190514e+06,4.07500664710076287988e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','lower bound','illustration',1.19378108471254607003e+00,2.2222222222222223209e+00,7.15232104867826710666e+04,4.07500664710076287988e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','1 × estimate','illustration',2.20216599694869108461e+00,2.2222222222222223209e+00,5.62032141256925478955e+03,1.14130521758270653265e-01,6.21004728650062842731e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','upper bound','illustration',3.58781849422359178092e+00,2.2222222222222223209e+00,4.587253325545932057e+03,4.28965600362303245418e-02,5.95117851958056220951e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','2 × estimate','illustration',4.40433199389738216922e+00,2.2222222222222223209e+00,4.50146283232743189741e+03,3.78154652506803579115e-02,5.93135568363273524283e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','0.5 × estimate','illustration',1.1010829984743455423e+00,4.44444444444444464181e+00,4.01230890346173764545e+04,4.07500664710076287988e-01,0.7,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','lower bound','illustration',1.19378108471254607003e+00,4.44444444444444464181e+00,1.19336769321895626489e+04,3.92784589357403124409e-01,6.9683021865725924826e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','1 × estimate','illustration',2.20216599694869108461e+00,4.44444444444444464181e+00,3.40038730897515415569e+03,0.0,5.77749800586977113603e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','upper bound','illustration',3.58781849422359178092e+00,4.44444444444444464181e+00,3.41567801449562375641e+03,1.01487304766667563171e-05,5.77754085846954756888e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','2 × estimate','illustration',4.40433199389738216922e+00,4.44444444444444464181e+00,3.54646435753121340894e+03,8.87130135763802840642e-04,5.78124059447395088895e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','0.5 × estimate','illustration',1.1010829984743455423e+00,8.88888888888889,9.97617744019956444352e+03,3.56899524136373047511e-01,6.88812478815059803238e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','lower bound','illustration',1.19378108471254607003e+00,8.88888888888889,4.8103053913367975836e+03,5.693557657735714983e-02,6.00495802421200486342e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','1 × estimate','illustration',2.20216599694869108461e+00,8.88888888888889,2.31131876522962420496e+03,7.88733614053482856576e-02,6.08619311108954619271e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','upper bound','illustration',3.58781849422359178092e+00,8.88888888888889,2.70604943049347275527e+03,2.70938363065147402863e-02,5.88888391218997497844e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'compressor','2 × estimate','illustration',4.40433199389738216922e+00,8.88888888888889,2.93525269091686368486e+03,1.11274656085424972218e-02,5.82396667309503346388e-01,1,'This table is about age replacement, not the recommended policy (used_minimal_repair).');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.39749937433193,4.0,429.672700830916,7.34444582021974712304e-01,7.77313358523902708796e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',2.00445915528528040283e+00,4.0,2.59455801351099864856e+02,1.33934543343115386448e-01,6.59382773843220082454e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.79499874866386,4.0,2.40463041539292362355e+02,8.50000379011832674081e-02,6.44020621838850448881e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.74259901095964320205e+00,4.0,2.45275273669430021066e+02,9.66340793491646810053e-02,0.647797158532486,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',5.58999749732772,4.0,2.62672478785254384084e+02,0.142969077589419,0.662075163388075,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.39749937433193,8.0,2.16140458976246890182e+02,3.56300144373249416673e-02,6.27050555302091749965e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',2.00445915528528040283e+00,8.0,1.672987569835928241e+02,2.50065280062106154446e-03,6.14725798214814211917e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.79499874866386,8.0,1.76692623412941856035e+02,0.0,6.13762361203113115948e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.74259901095964320205e+00,8.0,1.9520334900545779533e+02,8.54497138316756554843e-03,6.17034787980567767107e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',5.58999749732772,8.0,2.2560251401858579356e+02,5.28170596008938897369e-02,6.33138886500088204911e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','0.5 × estimate','illustration',1.39749937433193,16.0,121.556275314363,1.12263303281955773016e-01,6.52746217862968824974e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','lower bound','illustration',2.00445915528528040283e+00,16.0,1.13658367288021025845e+02,1.55227968384302306148e-01,6.65661108138614787677e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','1 × estimate','illustration',2.79499874866386,16.0,1.34253491938939959024e+02,6.12273529542624039834e-02,6.36046283841372739331e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','upper bound','illustration',3.74259901095964320205e+00,16.0,1.59114128895694392435e+02,9.12674239921429375499e-03,0.617255571011228,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
INSERT INTO "sensitivity" VALUES(2,'pump-seal','2 × estimate','illustration',5.58999749732772,16.0,1.96804349635472448191e+02,1.00185897525850720057e-02,6.17593534697712831516e-01,1,'This table is about a plain Weibull fit, not the separate failure modes behind the advice.');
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
CREATE VIEW current_policies AS SELECT t.run_id, t.asset_class, t.policy, t.rule, t.recommended, t.replace_at, t.cost_rate, t.failure_rate, t.planned_rate, t.saving, t.failure_share, t.purchase_age, h.error IS NOT NULL AS stale FROM policy_results t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_findings AS 
SELECT t.run_id, COALESCE(NULLIF(t.asset_class, ''), t.about_class) AS asset_class,
    t.asset_id, t.code, t.severity, t.message
FROM findings t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id
UNION ALL
SELECT checked_by, asset_class, NULL, 'class_failed', 'error', error
FROM heads WHERE error IS NOT NULL;
CREATE VIEW current_plan AS SELECT p.run_id, t.* FROM plan_rows t JOIN plans p ON p.id = t.plan_id WHERE p.id = (SELECT MAX(id) FROM plans);
CREATE VIEW current_classes AS SELECT t.run_id, t.asset_class, t.unit, t.policy, t.reason, t.confidence, t.confidence_reason, t.lifetime_source, t.condition_basis, t.replace_at, t.replace_at_lower, t.replace_at_upper, t.cost_rate, t.saving, t.saving_lower, t.saving_upper, t.probability_of_saving, t.other_distribution_excess, t.saving_per_year, t.current_interval, t.saving_over_current_per_year, t.preventive_cost, t.failure_cost, t.cost_ratio, t.cost_ratio_lower, t.cost_ratio_upper, t.life_fraction, t.failure_probability, t.condition_limit, t.break_even_monitoring_cost, t.within_1_percent_from, t.within_1_percent_to, t.within_5_percent_from, t.within_5_percent_to, t.oldest_age, t.laplace_statistic, t.n_assets, t.n_failures, t.as_of, h.error IS NOT NULL AS stale, t.expected_saving, t.expected_saving_per_year, t.records_end, t.observed_failures_per_year, t.expected_failures_per_year, t.currency, t.current_policy, t.current_practice, t.current_cost_rate, t.current_cost_per_year, t.spent_rate, t.spent_per_year, t.expected_saving_over_current, t.expected_saving_over_current_per_year, t.saving_over_current_per_year_lower, t.saving_over_current_per_year_upper, t.catch_up_cost, t.payback_years FROM class_results t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_fits AS SELECT t.run_id, t.asset_class, t.distribution, t.shape_source, t.selected, t.shape, t.scale, t.shape_lower, t.shape_upper, t.scale_lower, t.scale_upper, t.b10, t.b10_lower, t.b10_upper, t.mean_life, t.log_likelihood, t.aic, t.own_shape, t.own_scale, t.n_failures, t.n_censored, h.error IS NOT NULL AS stale, t.threshold, t.early_shape, t.early_scale, t.early_share FROM fits t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_sensitivity AS SELECT t.run_id, t.asset_class, t.shape_basis, t.condition_basis, t.assumed_shape, t.assumed_cost_ratio, t.replace_at, t.excess_cost, t.condition_saving, t.condition_wins, h.error IS NOT NULL AS stale, t.note FROM sensitivity t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id;
CREATE VIEW current_recommendations AS 
SELECT t.run_id, t.asset_class, t.asset_id, t.policy, t.action, t.reason, t.location, t.replace_at, t.current_age, t.cost_rate, t.saving, t.failure_risk, t.risk_30_days, t.remaining_life, t.cost_of_waiting, t.usage_per_day, t.predicted_failure_age, t.predicted_failure_lower, t.own_preventive_cost, t.own_failure_cost, t.own_block_cost, t.own_repair_cost, t.due_date, t.fitted_on, c.unit, c.confidence, h.error IS NOT NULL AS stale,
    d.decision AS review_decision, d.reviewer, d.note AS review_note, d.decided_at AS reviewed_at,
    d.policy AS override_policy, d.due_date AS override_due_date,
    COALESCE(d.policy, t.policy) AS effective_policy,
    CASE WHEN d.due_date IS NOT NULL AND NOT COALESCE(t.fitted_on > d.seen_as_of, FALSE) THEN d.due_date
        WHEN d.decision = 'reject' OR d.policy <> t.policy THEN NULL
        ELSE t.due_date END AS effective_due_date,
    CASE WHEN d.id IS NULL THEN FALSE
        WHEN d.due_date IS NOT NULL AND COALESCE(t.fitted_on > d.seen_as_of, FALSE) THEN TRUE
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
        END AS needs_review, t.age_estimated, t.expected_saving_over_current_per_year, t.catch_up_cost
FROM recommendations t JOIN heads h ON h.asset_class = t.asset_class AND h.run_id = t.run_id
JOIN class_results c ON c.asset_class = h.asset_class AND c.run_id = h.run_id
LEFT JOIN (
    SELECT asset_class, asset_id, MAX(id) AS id FROM decisions
    WHERE asset_id IS NOT NULL GROUP BY asset_class, asset_id
) own ON own.asset_class = t.asset_class AND own.asset_id = t.asset_id
LEFT JOIN (
    SELECT asset_class, MAX(id) AS id FROM decisions WHERE asset_id IS NULL GROUP BY asset_class
) shared ON shared.asset_class = t.asset_class
LEFT JOIN decisions d
    ON d.id = CASE WHEN own.id IS NULL OR shared.id > own.id THEN shared.id ELSE own.id END;
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('imports',8);
INSERT INTO "sqlite_sequence" VALUES('runs',2);
INSERT INTO "sqlite_sequence" VALUES('decisions',4);
INSERT INTO "sqlite_sequence" VALUES('plans',1);
COMMIT;
