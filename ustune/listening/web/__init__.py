"""The listening room: the server and the pages behind `user=live`."""
