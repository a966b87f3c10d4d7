import logging

from ustune.cli.composition import Composer


def test_hydra_does_not_turn_on_the_libraries_chatter(tmp_path, capsys):
    def job(composed):
        logging.getLogger("matplotlib.font_manager").info("generated new fontManager")
        print("the job ran")

    Composer().launch([f"hydra.run.dir={tmp_path}"], job)
    assert "".join(capsys.readouterr()) == "the job ran\n"
