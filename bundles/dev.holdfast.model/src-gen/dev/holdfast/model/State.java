/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>State</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A state in which the system is up, or down.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.State#isDown <em>Down</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getState()
 * @model
 * @generated
 */
public interface State extends Pinnable {
	/**
	 * Returns the value of the '<em><b>Down</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Down</em>' attribute.
	 * @see #setDown(boolean)
	 * @see dev.holdfast.model.HoldfastPackage#getState_Down()
	 * @model
	 * @generated
	 */
	boolean isDown();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.State#isDown <em>Down</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Down</em>' attribute.
	 * @see #isDown()
	 * @generated
	 */
	void setDown(boolean value);

} // State
