/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>House Event</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A switch that the analyst sets.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.HouseEvent#isOccurs <em>Occurs</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getHouseEvent()
 * @model
 * @generated
 */
public interface HouseEvent extends Event {
	/**
	 * Returns the value of the '<em><b>Occurs</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Occurs</em>' attribute.
	 * @see #setOccurs(boolean)
	 * @see dev.holdfast.model.HoldfastPackage#getHouseEvent_Occurs()
	 * @model
	 * @generated
	 */
	boolean isOccurs();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.HouseEvent#isOccurs <em>Occurs</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Occurs</em>' attribute.
	 * @see #isOccurs()
	 * @generated
	 */
	void setOccurs(boolean value);

} // HouseEvent
