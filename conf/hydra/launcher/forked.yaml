# ustune's own launcher: a worker on each core, which shares what the sweep has loaded.
_target_: hydra_plugins.ustune_launcher.ForkedLauncher
