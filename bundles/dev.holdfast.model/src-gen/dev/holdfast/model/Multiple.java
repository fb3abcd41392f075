/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Multiple</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Several independent copies of one thing, each with components of its own that have the same data.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Multiple#getCount <em>Count</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getMultiple()
 * @model interface="true" abstract="true"
 * @generated
 */
public interface Multiple extends Pinnable {
	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(Integer)
	 * @see dev.holdfast.model.HoldfastPackage#getMultiple_Count()
	 * @model required="true"
	 * @generated
	 */
	Integer getCount();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Multiple#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(Integer value);

} // Multiple
