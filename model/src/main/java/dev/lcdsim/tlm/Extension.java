package dev.lcdsim.tlm;

/** Extra attributes that ride on a {@link GenericPayload}, one of each class. */
public interface Extension {}
