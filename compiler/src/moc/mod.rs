//! The Moc code generator.
