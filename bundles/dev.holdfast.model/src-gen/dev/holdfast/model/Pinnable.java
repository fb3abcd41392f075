/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pinnable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An element that layout places unless the user has pinned it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Pinnable#getX <em>X</em>}</li>
 *   <li>{@link dev.holdfast.model.Pinnable#getY <em>Y</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getPinnable()
 * @model abstract="true"
 * @generated
 */
public interface Pinnable extends Element {
	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #setX(Integer)
	 * @see dev.holdfast.model.HoldfastPackage#getPinnable_X()
	 * @model
	 * @generated
	 */
	Integer getX();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Pinnable#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #getX()
	 * @generated
	 */
	void setX(Integer value);

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #setY(Integer)
	 * @see dev.holdfast.model.HoldfastPackage#getPinnable_Y()
	 * @model
	 * @generated
	 */
	Integer getY();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Pinnable#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #getY()
	 * @generated
	 */
	void setY(Integer value);

} // Pinnable
