/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Part</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Works while its component works.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Part#getComponent <em>Component</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getPart()
 * @model
 * @generated
 */
public interface Part extends Block {
	/**
	 * Returns the value of the '<em><b>Component</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Component</em>' reference.
	 * @see #setComponent(Component)
	 * @see dev.holdfast.model.HoldfastPackage#getPart_Component()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Component getComponent();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Part#getComponent <em>Component</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Component</em>' reference.
	 * @see #getComponent()
	 * @generated
	 */
	void setComponent(Component value);

} // Part
