//! Mocca's additions to Java.
