//! The lexer and parser of Java and its two extensions, Godiva and Mocca.
