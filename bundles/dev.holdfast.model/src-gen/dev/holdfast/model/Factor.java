/**
 */
package dev.holdfast.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Factor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One factor of a common-cause model.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Factor#getValue <em>Value</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getFactor()
 * @model
 * @generated
 */
public interface Factor extends EObject {
	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #setValue(String)
	 * @see dev.holdfast.model.HoldfastPackage#getFactor_Value()
	 * @model dataType="dev.holdfast.model.QuantityText" required="true"
	 * @generated
	 */
	String getValue();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Factor#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #getValue()
	 * @generated
	 */
	void setValue(String value);

} // Factor
