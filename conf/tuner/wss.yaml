# Weight space search: an exhaustive grid.
name: wss
