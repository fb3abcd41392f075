/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A change of state at a constant rate.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Transition#getFrom <em>From</em>}</li>
 *   <li>{@link dev.holdfast.model.Transition#getTo <em>To</em>}</li>
 *   <li>{@link dev.holdfast.model.Transition#getRate <em>Rate</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getTransition()
 * @model
 * @generated
 */
public interface Transition extends Element {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(State)
	 * @see dev.holdfast.model.HoldfastPackage#getTransition_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	State getFrom();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Transition#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(State value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(State)
	 * @see dev.holdfast.model.HoldfastPackage#getTransition_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	State getTo();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Transition#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(State value);

	/**
	 * Returns the value of the '<em><b>Rate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rate</em>' attribute.
	 * @see #setRate(String)
	 * @see dev.holdfast.model.HoldfastPackage#getTransition_Rate()
	 * @model dataType="dev.holdfast.model.QuantityText" required="true"
	 * @generated
	 */
	String getRate();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Transition#getRate <em>Rate</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rate</em>' attribute.
	 * @see #getRate()
	 * @generated
	 */
	void setRate(String value);

} // Transition
