/** Loading users' extensions, and calling them so that a failure becomes a finding. */
package dev.howdah.internal.extension;
