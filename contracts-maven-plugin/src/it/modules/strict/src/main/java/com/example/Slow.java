package com.example;

/** No processor claims this. */
public @interface Slow {}
