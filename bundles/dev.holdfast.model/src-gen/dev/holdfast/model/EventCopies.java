/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Event Copies</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Independent copies of an event. Each is an input of an OR, AND or at-least gate above; elsewhere, any one of them is the event.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.EventCopies#getUnit <em>Unit</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getEventCopies()
 * @model
 * @generated
 */
public interface EventCopies extends Event, Multiple {
	/**
	 * Returns the value of the '<em><b>Unit</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Unit</em>' reference.
	 * @see #setUnit(Event)
	 * @see dev.holdfast.model.HoldfastPackage#getEventCopies_Unit()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Event getUnit();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.EventCopies#getUnit <em>Unit</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' reference.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(Event value);

} // EventCopies
