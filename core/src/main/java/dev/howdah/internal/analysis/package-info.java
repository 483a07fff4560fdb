/**
 * The analysis of one file: {@code FileAnalyser} runs its flow, and then the rules on the recorded
 * facts.
 */
package dev.howdah.internal.analysis;
