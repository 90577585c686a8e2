@NullMarked
package com.example.signup;

import org.jspecify.annotations.NullMarked;
