"""From text or labels to sound: the front end, unit selection, joins and exported voices."""
