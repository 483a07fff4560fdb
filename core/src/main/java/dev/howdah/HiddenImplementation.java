package dev.howdah;

import org.immutables.value.Value;

/**
 * The style of generated classes. On a public class itself, it would make users' compilers warn of
 * a missing library.
 */
@Value.Style(
    visibility = Value.Style.ImplementationVisibility.PACKAGE,
    allParameters = true,
    jdkOnly = true)
@interface HiddenImplementation {}
