"""Compares what an example prints with what its page or docstring shows."""

import doctest
import re


class SameUpToRounding(doctest.OutputChecker):
    """The last bits of a number, and the sign of a zero, differ between processors."""

    def check_output(self, want, got, optionflags):
        return super().check_output(_rounded(want), _rounded(got), optionflags)


def _rounded(text):
    number = r"-?\d+\.\d+(e[-+]\d+)?|-?\d+e-\d+"
    return re.sub(number, lambda found: repr(round(float(found[0]), 9) + 0.0), text)
