"""Why the advice has moved since the last run."""

from support import COSTS, TEN, lifetimes


def test_a_move_names_the_input_that_made_it(plant):
    plant.load(lifetimes(seal=TEN))
    plant.run(COSTS)
    plant.run(COSTS.replace("5", "5.2"))
    assert "recommendation_moved" not in plant.codes()
    plant.load("asset_class,age,status\nseal,720,failed\n", name="one.csv")
    plant.run(COSTS.replace("5", "15"))
    message = plant.one("findings", code="recommendation_moved").message
    assert "`failure_cost` (5.2 to 15); the change in the records" in message
    plant.load("asset_class,age,status\nseal,50,failed\nseal,90,failed\n", name="two.csv")
    plant.run()
    assert (
        "the records (failures: 8 to 10)"
        in plant.one("findings", code="recommendation_moved").message
    )
