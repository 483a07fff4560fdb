/**
 * What every type is built on, and the types that belong to no kind: {@code mixed}, {@code never}
 * and {@code void}.
 */
package dev.howdah.types.internal.base;
