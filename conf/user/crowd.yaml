# Outside listeners, by one shared link.
name: crowd
