/** Example rules, type extensions and tools, written against the public API alone. */
package com.example.howdah;
