"""Files of every format to sheets of numbered rows. Nothing here knows what a column means."""
