/** What Composer's files say of a project: its autoloading, packages and PHP version. */
package dev.howdah.internal.composer;
