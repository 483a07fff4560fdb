/** JMH benchmarks and heap measurements. */
package dev.howdah.benchmarks;
