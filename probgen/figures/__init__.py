"""An SVG kit and the sketches made from it: plain values in, SVG out."""
