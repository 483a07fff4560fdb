/**
 * What a rule is made of: its base classes, its context, the strictness of the level, and two ways
 * to hand in findings. {@code Reports} gives the findings of one expression as a list, and {@code
 * Complaints} gathers those of a declaration. The packages below hold the checks and questions that
 * several families of rules share.
 */
package dev.howdah.internal.rules.support;
