//! Parses Java, Godiva and Mocca into the tree IR.
