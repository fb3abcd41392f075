/**
 */
package dev.holdfast.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Component</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One physical thing. Every reference to it means that same thing.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.Component#getDetection <em>Detection</em>}</li>
 *   <li>{@link dev.holdfast.model.Component#getCost <em>Cost</em>}</li>
 *   <li>{@link dev.holdfast.model.Component#getLifetime <em>Lifetime</em>}</li>
 *   <li>{@link dev.holdfast.model.Component#getRepair <em>Repair</em>}</li>
 *   <li>{@link dev.holdfast.model.Component#getTest <em>Test</em>}</li>
 * </ul>
 *
 * @see dev.holdfast.model.HoldfastPackage#getComponent()
 * @model
 * @generated
 */
public interface Component extends Element {
	/**
	 * Returns the value of the '<em><b>Detection</b></em>' attribute.
	 * The literals are from the enumeration {@link dev.holdfast.model.Detection}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Detection</em>' attribute.
	 * @see dev.holdfast.model.Detection
	 * @see #setDetection(Detection)
	 * @see dev.holdfast.model.HoldfastPackage#getComponent_Detection()
	 * @model
	 * @generated
	 */
	Detection getDetection();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Component#getDetection <em>Detection</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Detection</em>' attribute.
	 * @see dev.holdfast.model.Detection
	 * @see #getDetection()
	 * @generated
	 */
	void setDetection(Detection value);

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * In any one currency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #setCost(String)
	 * @see dev.holdfast.model.HoldfastPackage#getComponent_Cost()
	 * @model dataType="dev.holdfast.model.QuantityText"
	 * @generated
	 */
	String getCost();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Component#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cost</em>' attribute.
	 * @see #getCost()
	 * @generated
	 */
	void setCost(String value);

	/**
	 * Returns the value of the '<em><b>Lifetime</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Lifetime</em>' containment reference.
	 * @see #setLifetime(Distribution)
	 * @see dev.holdfast.model.HoldfastPackage#getComponent_Lifetime()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Distribution getLifetime();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Component#getLifetime <em>Lifetime</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Lifetime</em>' containment reference.
	 * @see #getLifetime()
	 * @generated
	 */
	void setLifetime(Distribution value);

	/**
	 * Returns the value of the '<em><b>Repair</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Absent if the component is not repaired.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Repair</em>' containment reference.
	 * @see #setRepair(Distribution)
	 * @see dev.holdfast.model.HoldfastPackage#getComponent_Repair()
	 * @model containment="true"
	 * @generated
	 */
	Distribution getRepair();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Component#getRepair <em>Repair</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Repair</em>' containment reference.
	 * @see #getRepair()
	 * @generated
	 */
	void setRepair(Distribution value);

	/**
	 * Returns the value of the '<em><b>Test</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Test</em>' containment reference.
	 * @see #setTest(TestSchedule)
	 * @see dev.holdfast.model.HoldfastPackage#getComponent_Test()
	 * @model containment="true"
	 * @generated
	 */
	TestSchedule getTest();

	/**
	 * Sets the value of the '{@link dev.holdfast.model.Component#getTest <em>Test</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Test</em>' containment reference.
	 * @see #getTest()
	 * @generated
	 */
	void setTest(TestSchedule value);

} // Component
