/**
 * The engine's vocabulary: {@code Flow}, outcomes, effects, facts and the scope that rules see. The
 * packages below evaluate the constructs.
 */
package dev.howdah.internal.flow;
