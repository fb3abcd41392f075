/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A wire between two nodes of a network.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Link#getFrom <em>From</em>}</li>
 *   <li>{@link dev.holdfast.model.Link#getTo <em>To</em>}</li>
 *   <li>{@link dev.holdfast.model.Link#isTwoWay <em>Two Way</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getLink()
 * @model
 * @generated
 */
public interface Link extends Element {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Block)
	 * @see dev.holdfast.model.HoldfastPackage#getLink_From()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Block getFrom();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Link#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Block value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Block)
	 * @see dev.holdfast.model.HoldfastPackage#getLink_To()
	 * @model resolveProxies="false" required="true"
	 * @generated
	 */
	Block getTo();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Link#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Block value);

	/**
	 * Returns the value of the '<em><b>Two Way</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Two Way</em>' attribute.
	 * @see #setTwoWay(boolean)
	 * @see dev.holdfast.model.HoldfastPackage#getLink_TwoWay()
	 * @model
	 * @generated
	 */
	boolean isTwoWay();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Link#isTwoWay <em>Two Way</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Two Way</em>' attribute.
	 * @see #isTwoWay()
	 * @generated
	 */
	void setTwoWay(boolean value);

} // Link
