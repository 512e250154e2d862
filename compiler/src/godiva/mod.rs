//! Godiva's additions to Java.
