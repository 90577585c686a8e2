@NullMarked
package com.example.pizza;

import org.jspecify.annotations.NullMarked;
