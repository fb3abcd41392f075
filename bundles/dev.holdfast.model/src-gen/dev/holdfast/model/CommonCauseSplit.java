/**
 */
package dev.holdfast.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Common Cause Split</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * What the factors of a common-cause group share out, where its members have a law of time.
 * <!-- end-model-doc -->
 * @see dev.holdfast.model.HoldfastPackage#getCommonCauseSplit()
 * @model
 * @generated
 */
public enum CommonCauseSplit implements Enumerator {
	/**
	 * The '<em><b>HAZARD</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HAZARD_VALUE
	 * @generated
	 * @ordered
	 */
	HAZARD(0, "HAZARD", "hazard"),

	/**
	 * The '<em><b>PROBABILITY</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PROBABILITY_VALUE
	 * @generated
	 * @ordered
	 */
	PROBABILITY(1, "PROBABILITY", "probability");

	/**
	 * The '<em><b>HAZARD</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #HAZARD
	 * @model literal="hazard"
	 * @generated
	 * @ordered
	 */
	public static final int HAZARD_VALUE = 0;

	/**
	 * The '<em><b>PROBABILITY</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #PROBABILITY
	 * @model literal="probability"
	 * @generated
	 * @ordered
	 */
	public static final int PROBABILITY_VALUE = 1;

	/**
	 * An array of all the '<em><b>Common Cause Split</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final CommonCauseSplit[] VALUES_ARRAY =
		new CommonCauseSplit[] {
			HAZARD,
			PROBABILITY,
		};

	/**
	 * A public read-only list of all the '<em><b>Common Cause Split</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<CommonCauseSplit> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Common Cause Split</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static CommonCauseSplit get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			CommonCauseSplit result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Common Cause Split</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static CommonCauseSplit getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			CommonCauseSplit result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Common Cause Split</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static CommonCauseSplit get(int value) {
		switch (value) {
			case HAZARD_VALUE: return HAZARD;
			case PROBABILITY_VALUE: return PROBABILITY;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private CommonCauseSplit(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
	  return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //CommonCauseSplit
