"""One fitter, with its noise model, intervals and checks."""
