//! Runs the examples of the manual as doc tests.
