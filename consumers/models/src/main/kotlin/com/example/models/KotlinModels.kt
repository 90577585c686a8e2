package com.example.models

import dev.wizardkit.core.WizardDefinition
import dev.wizardkit.forms.validation.BeanRules
import jakarta.validation.Valid
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.NotBlank
import java.time.LocalDate

data class Line(@field:NotBlank val product: String, @field:Min(1) val qty: Int = 1)

data class Address(@field:NotBlank val street: String, val city: String)

/** Parameters that take no null, and have no default. */
data class NonNull(
    @field:NotBlank val name: String,
    val isUrgent: Boolean,
    @field:Valid val lines: List<Line>,
    @field:Valid val billing: Address?,
)

data class Defaults(
    @field:NotBlank val name: String = "",
    var isUrgent: Boolean = false,
    @field:Valid val lines: Set<Line> = emptySet(),
    @field:Valid val billing: Address? = null,
    val day: LocalDate = LocalDate.of(2030, 1, 1),
) {
    val shout: String by lazy { name.uppercase() }
}

data class Variables(
    @field:NotBlank var name: String,
    var isUrgent: Boolean,
    @field:Valid var lines: MutableList<Line>,
    @field:Valid var billing: Address?,
)

class Properties {
    @field:NotBlank lateinit var name: String
    var isUrgent = false
    @field:Valid val lines = mutableListOf<Line>()
    @field:Valid var billing: Address? = null
}

@JvmInline value class Name(val text: String)

data class WithValueClass(
    @field:NotBlank val name: Name,
    val isUrgent: Boolean,
    @field:Valid val lines: Collection<Line>,
    @field:Valid val billing: Address?,
)

sealed interface Pet

data class Dog(@field:NotBlank val breed: String) : Pet

data object NoPet : Pet

data class Owner(@field:Valid val pet: Pet)

fun ownerWizard(): WizardDefinition<Owner> =
    WizardDefinition.createLinearWizard("owner", Owner::class.java)
        .step("pet") { it.fields("pet") }
        .validateEachStep(BeanRules.ofFields())
        .build()
