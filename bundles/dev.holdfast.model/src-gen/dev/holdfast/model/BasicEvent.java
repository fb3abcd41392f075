/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Basic Event</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The failure of a component.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.BasicEvent#getComponent <em>Component</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getBasicEvent()
 * @model
 * @generated
 */
public interface BasicEvent extends Event {
	/**
	 * Returns the value of the '<em><b>Component</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Component</em>' reference.
	 * @see #setComponent(Component)
	 * @see dev.holdfast.model.HoldfastPackage#getBasicEvent_Component()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Component getComponent();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.BasicEvent#getComponent <em>Component</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Component</em>' reference.
	 * @see #getComponent()
	 * @generated
	 */
	void setComponent(Component value);

} // BasicEvent
