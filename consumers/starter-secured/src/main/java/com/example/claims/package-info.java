@NullMarked
package com.example.claims;

import org.jspecify.annotations.NullMarked;
