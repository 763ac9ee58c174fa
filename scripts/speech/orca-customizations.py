# Orca loads this as it starts. It writes to a file what it would say, so it needs no synthesizer.
import os

from orca import braille, debug, settings, speech

transcript = open(os.environ["TRANSCRIPT"], "a", buffering=1, encoding="utf-8")


def write(text, *_):
    debug.println(debug.LEVEL_INFO, f"SAID: {text}", True)
    print(" ".join(text.split()), file=transcript)


if debug.debugFile:
    debug.debugFile.reconfigure(line_buffering=True)
settings.enableKeyEcho = False
speech.init = lambda: None
# Looking for a braille display can take so long that Orca gives up.
braille.init = lambda *_: False
speech.sayAll = lambda *_: None
speech._speak = write
speech.stop = lambda: write("✂")
