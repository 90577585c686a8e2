@NullMarked
package com.example.expenses;

import org.jspecify.annotations.NullMarked;
