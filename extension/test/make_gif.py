"""Joins screenshots into a small GIF: make_gif.py OUTPUT FRAME MILLISECONDS [FRAME MILLISECONDS ...]"""

import sys

from PIL import Image

output, *rest = sys.argv[1:]
frames = [Image.open(path).convert("RGB") for path in rest[::2]]

# With one palette for all, each frame is stored as its difference from the last.
sheet = Image.new("RGB", (frames[0].width, frames[0].height * len(frames)))
for index, frame in enumerate(frames):
    sheet.paste(frame, (0, index * frame.height))
palette = sheet.quantize(255, method=Image.Quantize.FASTOCTREE)

first, *others = (frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in frames)
first.save(output, save_all=True, append_images=others, duration=[int(ms) for ms in rest[1::2]], loop=0)
